#pragma once

#include "ui/sheets/step_pages.h"

namespace scarp {

/// The pages of one trip: a form to fill in, maps with numbered steps, the steps, and what to do when full.
class DriverSheet {
    Q_DECLARE_TR_FUNCTIONS(DriverSheet)

public:
    DriverSheet(const SheetContext& context, const Directions& directions, const PlanReport& report,
                const PlanOverlay& overlay, int trip);

    void write();

private:
    [[nodiscard]] PageTable::Row unloadingRow(SiteIndex site) const;
    [[nodiscard]] QString fillUpAlert() const;
    [[nodiscard]] PageTable::Row resumingRow() const;
    [[nodiscard]] std::vector<StepPages::Entry> tripEntries() const;
    [[nodiscard]] std::vector<StepPages::Entry> detourEntries(SiteIndex site) const;
    void writeHead();
    void writeSteps();
    void writeDetour();

    const SheetContext& context_;
    const Directions& directions_;
    const PlanReport& report_;
    int trip_;
    const PlanOverlay::FillUp* fillUp_;
    Wording words_;
    std::vector<SheetStep> steps_;
    /// The row after which the vehicle is most likely to be full, or -1.
    int fullAfter_ = -1;
};

} // namespace scarp
