#pragma once

#include "ui/sheets/trip_sheets.h"
#include "ui/window/commands/workbench.h"

namespace scarp {

/// What is to be printed or exported, in a form that another thread can hold on to.
class Handout {
public:
    /// The current plan, or else the plans that are compared.
    Handout(const Workbench& bench, bool ofComparison);

    SheetOptions options;

    [[nodiscard]] const PreparedScenario& prepared() const { return *prepared_; }
    /// Without the office's pages. It does nothing if there are no trips.
    void keepOnly(std::vector<int> trips);
    /// Makes it one day of its week, judged alone.
    void judgeOnly(int day) { day_ = day; }

    /// The figures on screen may still rest on a part of the simulated days, so a single plan is judged anew.
    [[nodiscard]] Exhibit exhibit(const std::stop_token& stop);

private:
    std::shared_ptr<const PreparedScenario> prepared_;
    std::shared_ptr<const MapScene> scene_;
    std::shared_ptr<const StoredPlan> plan_;
    std::vector<Document::PlanPointer> reports_;
    std::optional<int> day_;
};

/// Says so if no font has the letters of some name on the current plan's sheets.
void warnOfMissingFonts(Workbench& bench);

} // namespace scarp
