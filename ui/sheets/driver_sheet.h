#pragma once

#include "ui/drawing/level_wording.h"
#include "ui/sheets/side_ways.h"

namespace scarp {

/// The pages of one trip: a form to fill in, maps with numbered steps, the steps, and what to do when full.
class DriverSheet {
    Q_DECLARE_TR_FUNCTIONS(DriverSheet)

public:
    DriverSheet(const SheetContext& context, const Directions& directions, const PlanReport& report,
                const PlanOverlay& overlay, int trip);

    void write();

private:
    /// The row that ends with this many tasks done.
    [[nodiscard]] int rowAfter(int tasks) const;
    [[nodiscard]] QString fillUpAlert() const;
    [[nodiscard]] int type() const { return report_.legs[trip_].type; }
    /// The break, and the deadlines after the last task that each is about.
    void addTimes(std::vector<StepPages::Entry>& entries) const;
    [[nodiscard]] QString ending() const;
    void addCheckpoints(std::vector<StepPages::Entry>& entries) const;
    [[nodiscard]] std::vector<StepPages::Entry> tripEntries() const;
    [[nodiscard]] QString letterOf(const Checkpoint& checkpoint) const;
    [[nodiscard]] std::optional<Step> stepBefore(int position) const;
    /// To unload before the task at this position, and back. It lacks its words.
    [[nodiscard]] SideWay wayToUnload(int position) const;
    [[nodiscard]] SideWay fillUpWay() const;
    [[nodiscard]] SideWay checkpointWay(const Checkpoint& checkpoint) const;
    [[nodiscard]] SideWay wayToNextTrip() const;
    void writeHead();
    void writeSteps();

    const SheetContext& context_;
    const Directions& directions_;
    const PlanReport& report_;
    const PlanOverlay& overlay_;
    int trip_;
    const PlanOverlay::FillUp* fillUp_;
    Wording words_;
    LevelWording levels_;
    SideWays ways_;
    std::vector<SheetStep> steps_;
    /// The row after which the vehicle is most likely to be full, or -1.
    int fullAfter_ = -1;
};

} // namespace scarp
