#include "engine/risk/formulas/trip_profile.h"

#include <cmath>
#include <limits>

namespace scarp {

TripProfile::TripProfile(const Problem& owner, const Trip& driven, const DemandModel& demand)
    : problem(owner), trip(driven) {
    const std::vector<Distance> detours = tripDetours(problem, trip);
    steps.reserve(trip.size());
    for (int position = 0; position < trip.size(); ++position) {
        const Task& task = problem.task(taskOf(trip.arcs[position]));
        steps.push_back({task.demand, demand.variance(task), detours[position]});
        load += task.demand;
        variance += steps.back().variance;
    }
}

TripRisk TripProfile::riskBelow(double threshold, Formula formula) const {
    if (formula == Formula::everyMove) {
        return riskOfEveryMove(*this, threshold);
    }
    const auto chance = [threshold](double partLoad, double partVariance) {
        return chanceOfExceeding(threshold - partLoad, partVariance);
    };
    auto step = steps.rbegin();
    return tripRisk(formula, sizeOf(steps), load, variance, chance, [&] { return *step++; });
}

double TripProfile::relativeSpread(Formula formula) const {
    return (steps.size() > 1 || formula == Formula::everyMove) && load > 0 ? std::sqrt(variance) / load
                                                                           : std::numeric_limits<double>::infinity();
}

} // namespace scarp
