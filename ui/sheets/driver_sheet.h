#pragma once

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
    [[nodiscard]] int type() const { return report_.legs[trip_].type; }
    [[nodiscard]] std::optional<Step> stepBefore(int position) const;
    /// To unload before the task at this position, and back. It lacks its words.
    [[nodiscard]] SideWay wayToUnload(int position) const;
    [[nodiscard]] SideWay fillUpWay() const;
    [[nodiscard]] SideWay checkpointWay(const Checkpoint& checkpoint) const;
    [[nodiscard]] SideWay wayToNextTrip() const;

    void writeSteps();

    const SheetContext& context_;
    const Directions& directions_;
    const PlanReport& report_;
    const PlanOverlay& overlay_;
    int trip_;
    const PlanOverlay::FillUp* fillUp_;
    Wording words_;
    SideWays ways_;
    TripScript script_;
    const std::vector<SheetStep>& steps_;
};

} // namespace scarp
