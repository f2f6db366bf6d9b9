#include "engine/search/fast/fleet_reduction.h"

#include <numeric>

namespace scarp {
namespace {

constexpr int kMostTrials = 8;
constexpr double kHopefulShare = 0.22;
/// A plan that is cheap, or safe, may take longer than need be. So a fleet that seems too small still gets a try.
constexpr double kDoubtfulShare = 0.06;
/// A fleet is hopeful if it could do the work in this share of the present time.
constexpr double kHopedForSaving = 0.95;

/// Orders the rounds from the longest day to the shortest, and returns the seconds of all days together.
double rankDays(const Problem& problem, Plan& plan) {
    std::vector<std::pair<double, int>> days;
    double total = 0;
    for (const Round& round : plan.rounds) {
        total += days.emplace_back(daySeconds(problem, round.trips), sizeOf(days)).first;
    }
    std::ranges::sort(days, std::greater());
    std::vector<Round> unranked = std::exchange(plan.rounds, {});
    for (const auto& [seconds, round] : days) {
        plan.rounds.push_back(std::move(unranked[round]));
    }
    return total;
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
    if (rough && best.plan.roundCount() > tooFew + 1) {
        keepIfBetter(anneal({best.plan, best.plan.roundCount(), kHopefulShare / 2, true}));
    }
    bool failed = false;
    for (int trial = 0; trial < kMostTrials && best.plan.roundCount() > tooFew + 1; ++trial) {
        Plan plan = best.plan;
        const int used = plan.roundCount();
        const double shifts = rankDays(problem, plan) / problem.day()->shift;
        const int wanted = failed ? (tooFew + used + 1) / 2 : static_cast<int>(std::ceil(shifts));
        const int fleet = std::clamp(wanted, tooFew + 1, used - 1);
        const double share = kHopedForSaving * shifts <= fleet ? kHopefulShare : kDoubtfulShare;
        if (!keepIfBetter(anneal({std::move(plan), fleet, share, false})) || best.plan.roundCount() > fleet) {
            tooFew = fleet;
            failed = true;
        }
    }
    return best;
}

} // namespace scarp
