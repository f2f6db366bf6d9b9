#include "engine/search/fast/fleet_reduction.h"

#include "engine/risk/finishing_time.h"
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

/// With fewer tasks in a round, the annealing finds compact areas by itself.
constexpr int kFewestTasksInDistrict = 50;
/// What annealing usually saves of a first plan's time.
constexpr double kSavedOfRough = 0.05;

/// The days of all rounds together, in shifts, with what they must leave free for a limit on overtime.
double shiftsOf(const Scorer& scorer, const Plan& plan) {
    const Crews& crews = scorer.goal().objective.crews;
    double shifts = 0;
    for (const Round& round : plan.rounds) {
        const Problem& own = scorer.problem().ofType(round.type);
        const double planned = daySeconds(own, round.trips);
        const double late =
            crews.overtimeLimit
                ? FinishingTime(own, round.trips, scorer.goal().demand).timePassedWith(crews.overtimeBound())
                : 0;
        shifts += std::max(planned, late) / own.day()->shift;
    }
    return shifts;
}

bool suitsDistricts(const Scorer& scorer, const Plan& plan) {
    const Problem& problem = scorer.problem();
    return scorer.goal().objective.crews.overlap > 0 && problem.typeCount() == 1 && !problem.day()->hasDeadlines() &&
           plan.roundCount() > 2 && problem.taskCount() >= kFewestTasksInDistrict * plan.roundCount();
}

} // namespace

Individual reduceFleet(const Scorer& scorer, Individual start, bool rough,
                       const std::function<Individual(const FleetTrial&)>& anneal) {
    const Problem& problem = scorer.problem();
    const bool byDistricts = rough && suitsDistricts(scorer, start.plan);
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
            keepIfBetter(anneal({std::move(plan), *crews, kCrewsShare, true, byDistricts}));
        }
        return best;
    }
    int tooFew = fewestVehicles(problem) - 1;
    if (byDistricts) {
        const int hoped =
            std::max(tooFew + 1, static_cast<int>(std::ceil((1 - kSavedOfRough) * shiftsOf(scorer, best.plan))));
        for (int fleet = std::min(hoped, best.plan.roundCount()), most = std::min(fleet + 2, best.plan.roundCount());
             fleet <= most; ++fleet) {
            if (keepIfBetter(anneal({{}, fleet, kHopefulShare, true, true}))) {
                break;
            }
            tooFew = std::min(fleet, best.plan.roundCount() - 1);
        }
    } else if (rough && best.plan.roundCount() > tooFew + 1) {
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
        const double shifts = shiftsOf(scorer, plan);
        rankRounds(problem, plan);
        const bool byHalves = failed || problem.day()->hasDeadlines();
        const int wanted = byHalves ? (tooFew + used + 1) / 2 : static_cast<int>(std::ceil(shifts));
        const int fleet = std::clamp(wanted, tooFew + 1, used - 1);
        const double share = kHopedForSaving * shifts <= fleet ? kHopefulShare : kDoubtfulShare;
        if (!keepIfBetter(anneal({std::move(plan), fleet, share, byDistricts, byDistricts})) ||
            best.plan.roundCount() > fleet) {
            tooFew = fleet;
            failed = true;
        }
    }
    return best;
}

} // namespace scarp
