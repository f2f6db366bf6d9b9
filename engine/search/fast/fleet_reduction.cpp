#include "engine/search/fast/fleet_reduction.h"

#include "engine/search/fast/fleet_shaping.h"

#include <numeric>

namespace scarp {
namespace {

constexpr int kMostTrials = 8;
constexpr double kHopefulShare = 0.22;
/// A plan that is cheap, or safe, may take longer than need be. So a fleet that seems too small still gets a try.
constexpr double kDoubtfulShare = 0.06;
/// A fleet is hopeful if it could do the work in this share of the present time.
constexpr double kHopedForSaving = 0.95;

/// The one annealing that must fit a fixed number of crews into their shifts.
constexpr double kCrewsShare = 0.4;

/// The days of all rounds together, in shifts.
double shiftsOf(const Problem& problem, const Plan& plan) {
    double shifts = 0;
    for (const Round& round : plan.rounds) {
        const Problem& own = problem.ofType(round.type);
        shifts += daySeconds(own, round.trips) / own.day()->shift;
    }
    return shifts;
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
    if (const std::optional<int> crews = problem.day()->crews) {
        if (rough || best.plan.roundCount() != crews) {
            Plan plan = spreadOverCrews(problem, best.plan, *crews);
            rankRounds(problem, plan);
            keepIfBetter(anneal({std::move(plan), *crews, kCrewsShare, true}));
        }
        return best;
    }
    int tooFew = fewestVehicles(problem) - 1;
    if (rough && best.plan.roundCount() > tooFew + 1) {
        keepIfBetter(anneal({best.plan, best.plan.roundCount(), kHopefulShare / 2, true}));
    }
    // Deadlines can ask for more vehicles than there are, whatever the shifts would hold.
    if (const int allowed = best.plan.roundCount() - best.fitness.surplusVehicles;
        allowed < best.plan.roundCount() && allowed > tooFew &&
        (problem.day()->hasDeadlines() || problem.typeCount() > 1)) {
        Plan plan = best.plan;
        rankRounds(problem, plan);
        keepIfBetter(anneal({std::move(plan), allowed, kHopefulShare, false}));
    }
    bool failed = false;
    for (int trial = 0; trial < kMostTrials && best.plan.roundCount() > tooFew + 1; ++trial) {
        Plan plan = best.plan;
        const int used = plan.roundCount();
        const double shifts = shiftsOf(problem, plan);
        rankRounds(problem, plan);

        const bool byHalves = failed || problem.day()->hasDeadlines();
        const int wanted = byHalves ? (tooFew + used + 1) / 2 : static_cast<int>(std::ceil(shifts));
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
