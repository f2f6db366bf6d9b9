#pragma once

#include "ui/sheets/directions/directions.h"
#include "ui/sheets/sheet_context.h"
#include "ui/words/level_wording.h"

namespace scarp {

/// A step of a sheet, with what a crew must know there.
struct SheetEntry {
    SheetStep step;
    QString number;
    /// Rows that go with the step's own.
    std::vector<PageTable::Row> before;
    std::vector<PageTable::Row> after;
    /// Shown on the map where the step ends, unless it is empty.
    QString alert;
};

/// What any sheet says about one trip.
class TripScript {
    Q_DECLARE_TR_FUNCTIONS(TripScript)

public:
    /// Whether the ways from checkpoints and from where the vehicle fills up follow the trip's own steps.
    enum class Ways { follow, leftOut };

    TripScript(const SheetContext& context, const Directions& directions, const PlanReport& report,
               const PlanOverlay& overlay, int trip, Ways ways);

    [[nodiscard]] const std::vector<SheetStep>& steps() const { return steps_; }
    [[nodiscard]] std::vector<SheetEntry> entries() const;
    /// The row that ends with this many tasks done.
    [[nodiscard]] int rowAfter(int tasks) const;
    [[nodiscard]] QString letterOf(const Checkpoint& checkpoint) const;

    /// Starts a page with the trip's name, its facts, and blanks for the crew.
    void writeHead() const;

    [[nodiscard]] static PageTable::Row unloadingRow(const Wording& words, const QString& site);

private:
    [[nodiscard]] QString fillUpAlert(int row) const;
    /// The break, and the deadlines after the last task that each is about.
    void addTimes(std::vector<SheetEntry>& entries) const;
    void addCheckpoints(std::vector<SheetEntry>& entries) const;
    [[nodiscard]] QString ending() const;

    const SheetContext& context_;
    const Directions& directions_;
    const PlanReport& report_;
    int trip_;
    Ways ways_;
    const PlanOverlay::FillUp* fillUp_;
    Wording words_;
    LevelWording levels_;
    std::vector<SheetStep> steps_;
};

} // namespace scarp
