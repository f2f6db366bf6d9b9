#pragma once

#include "engine/model/plan.h"
#include "engine/risk/demand.h"
#include "engine/risk/trip_risk.h"

namespace scarp {

/// What the formulas need to know of a trip.
struct TripProfile {
    std::vector<RiskStep> steps;
    double load = 0;
    double variance = 0;

    TripProfile(const Problem& problem, const Trip& trip, const DemandModel& demand);

    /// For a vehicle that overflows beyond this load.
    [[nodiscard]] TripRisk riskBelow(double threshold, Formula formula) const;
    /// The load's standard deviation over its mean. Infinite where that cannot matter to an overflow.
    [[nodiscard]] double relativeSpread() const;
};

struct DayFactor {
    double factor;
    double weight;
};

/// Nodes for integrating over the day's factor, where the integrand climbs from 0 to 1 over a change in the factor of
/// about `relativeSpread`. They are at least `finestSpacing` standard deviations apart.
[[nodiscard]] std::vector<DayFactor> dayFactors(double dayCv, double relativeSpread, double finestSpacing);

} // namespace scarp
