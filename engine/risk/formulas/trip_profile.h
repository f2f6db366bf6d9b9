#pragma once

#include "engine/model/plan/plan.h"
#include "engine/risk/demand/demand.h"
#include "engine/risk/formulas/trip_risk.h"

namespace scarp {

/// What the formulas need to know of a trip. The problem and the trip must outlive it.
struct TripProfile {
    const Problem& problem;
    const Trip& trip;
    std::vector<RiskStep> steps;
    double load = 0;
    double variance = 0;

    TripProfile(const Problem& owner, const Trip& driven, const DemandModel& demand);

    /// For a vehicle that overflows beyond this load.
    [[nodiscard]] TripRisk riskBelow(double threshold, Formula formula) const;
    /// The load's standard deviation over its mean. Infinite where that cannot matter to an overflow.
    [[nodiscard]] double relativeSpread(Formula formula) const;
};

/// The `every-move` formula, for a vehicle that overflows beyond this load. It follows the chance that a load starts
/// with each task. Below the vehicle's capacity, a task can also come to more than a whole load by itself.
[[nodiscard]] TripRisk riskOfEveryMove(const TripProfile& trip, double threshold);

} // namespace scarp
