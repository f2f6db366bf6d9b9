#include "engine/risk/trip_profile.h"

#include <cmath>
#include <limits>

namespace scarp {

namespace {

/// Nodes further apart are fewer, and so faster, but miss the shape of the climb or of the factor's own law.
constexpr double kSpacingInClimbs = 0.7;
constexpr double kWidestSpacing = 0.5;

} // namespace

TripProfile::TripProfile(const Problem& problem, const Trip& trip, const DemandModel& demand) {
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
    const auto chance = [threshold](double partLoad, double partVariance) {
        return chanceOfExceeding(threshold - partLoad, partVariance);
    };
    auto step = steps.rbegin();
    return tripRisk(formula, sizeOf(steps), load, variance, chance, [&] { return *step++; });
}

double TripProfile::relativeSpread() const {
    return steps.size() > 1 && load > 0 ? std::sqrt(variance) / load : std::numeric_limits<double>::infinity();
}

// Gauss-Hermite nodes would step over so narrow a climb. The midpoint rule converges exponentially once its spacing
// is below the climb's width.
std::vector<DayFactor> dayFactors(double dayCv, double relativeSpread, double finestSpacing) {
    if (dayCv == 0) {
        return {{1, 1}};
    }
    const double spacing = std::clamp(kSpacingInClimbs * relativeSpread / dayCv, finestSpacing, kWidestSpacing);
    const int half = static_cast<int>(kSafeDeviations / spacing);
    std::vector<DayFactor> days;
    double total = 0;
    for (int node = -half; node < half; ++node) {
        const double z = (node + 0.5) * spacing;
        if (const double factor = 1 + dayCv * z; factor > 0) {
            days.push_back({factor, normalDensity(z)});
            total += days.back().weight;
        }
    }
    for (DayFactor& day : days) {
        day.weight /= total;
    }
    return days;
}

} // namespace scarp
