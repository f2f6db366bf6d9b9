#include "engine/search/fast/fleet_reduction.h"

#include <numeric>

namespace scarp {
namespace {

constexpr int kMostTrials = 8;
constexpr double kHopefulShare = 0.22;
/// A plan that is cheap, or safe, may take longer than need be. So a fleet that seems too small still gets a try.
constexpr double kDoubtfulShare = 0.06;

/// Numbers the vehicles from the longest day to the shortest, and returns the seconds of all days together.
double rankDays(const Problem& problem, Plan& plan) {
    std::vector<double> seconds;
    for (const Day day : daysOf(plan)) {
        seconds.push_back(daySeconds(problem, day));
    }
    std::ranges::stable_sort(plan, std::greater(),
                             [&](const Trip& trip) { return std::pair(seconds[trip.vehicle], trip.vehicle); });
    std::vector<int> rank(seconds.size(), -1);
    int ranked = 0;
    for (Trip& trip : plan) {
        int& own = rank[trip.vehicle];
        trip.vehicle = own = own < 0 ? ranked++ : own;
    }
    return std::accumulate(seconds.begin(), seconds.end(), 0.0);
}

} // namespace

Individual reduceFleet(const Problem& problem, Individual start, bool rough,
                       const std::function<Individual(const FleetTrial&)>& anneal) {
    Individual best = std::move(start);
    const auto keepIfBetter = [&](Individual tried) {
        const bool better = tried.fitness < best.fitness;
        if (better) {
            best = std::move(tried);
        }
        return better;
    };
    int tooFew = fewestVehicles(problem) - 1;
    if (rough && vehicleCount(best.plan) > tooFew + 1) {
        keepIfBetter(anneal({best.plan, vehicleCount(best.plan), kHopefulShare / 2, true}));
    }
    bool failed = false;
    for (int trial = 0; trial < kMostTrials && vehicleCount(best.plan) > tooFew + 1; ++trial) {
        Plan plan = best.plan;
        const int used = vehicleCount(plan);
        const double shifts = rankDays(problem, plan) / problem.day()->shift;
        const int wanted = failed ? (tooFew + used + 1) / 2 : static_cast<int>(std::ceil(shifts));
        const int fleet = std::clamp(wanted, tooFew + 1, used - 1);
        const double share = 0.95 * shifts <= fleet ? kHopefulShare : kDoubtfulShare;
        if (!keepIfBetter(anneal({std::move(plan), fleet, share, false})) || vehicleCount(best.plan) > fleet) {
            tooFew = fleet;
            failed = true;
        }
    }
    return best;
}

} // namespace scarp
