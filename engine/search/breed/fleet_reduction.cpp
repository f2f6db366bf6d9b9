#include "engine/search/breed/fleet_reduction.h"

#include "engine/risk/formulas/finishing_time.h"
#include "engine/search/repair/round_count.h"
#include "engine/search/start/district_plan.h"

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
/// A first short annealing from districts shows how much travel the town needs. It has vehicles to spare.
constexpr double kProbeShare = 0.07;
constexpr double kFleetOfProbe = 1.04;
/// With time for no other districts, the probe is the main annealing.
constexpr double kOnlyProbeShare = 0.7;
/// The estimate of the fleet allows for short annealings, and a longer one needs this share of it.
constexpr double kFleetOfEstimate = 0.98;
constexpr double kFirstDistrictsShare = 0.25;
constexpr double kLaterDistrictsShare = 0.45;
/// What a long annealing saves of a short one's time, and what of their shifts the days can be packed to.
constexpr double kSavedByLonger = 0.006;
constexpr double kFullDays = 0.994;
/// A trial gives up one vehicle, and one more for each so many.
constexpr int kVehiclesForFurtherOne = 60;

int daysOf(const Problem& problem) {
    return problem.week() != nullptr ? problem.week()->days : 1;
}

/// No plan of these tasks has fewer vehicles than it takes to serve and unload, even without any travel. Without a
/// working day, the loads alone count.
int fewestVehicles(const Problem& problem, const Plan& plan) {
    double load = 0;
    double seconds = 0;
    for (const Arc arc : giantTour(plan)) {
        load += problem.demand(arc) / daysOf(problem);
        seconds += problem.serviceSeconds(arc) / daysOf(problem);
    }
    double capacity = 0;
    double shift = 0;
    for (int type = 0; type < problem.typeCount(); ++type) {
        capacity = std::max(capacity, problem.ofType(type).loadLimit());
        shift = problem.day() ? std::max(shift, problem.ofType(type).day()->shiftLimit()) : 0;
    }
    const double trips = std::ceil(load / capacity);
    const double vehicles =
        problem.day()
            ? (seconds + trips * std::ranges::min(problem.day()->sites, {}, &DayRules::Site::seconds).seconds) / shift
            : trips;
    return std::max(1, static_cast<int>(std::ceil(vehicles)));
}

/// A mean day's rounds together, in shifts, with what they must leave free for a limit on overtime. Without a working
/// day, in whole loads.
double shiftsOf(const Scorer& scorer, const Plan& plan) {
    const Crews& crews = scorer.goal().objective.crews;
    double shifts = 0;
    for (const Round& round : plan.rounds) {
        const Problem& own = scorer.problem().ofType(round.type);
        const Summary planned = summaryOf(own, round.trips);
        const double late =
            own.day() && crews.overtimeLimit
                ? FinishingTime(own, round.trips, scorer.goal().demand).timePassedWith(crews.overtimeBound())
                : 0;
        shifts += own.day() ? std::max(planned.time.duration, late) / own.day()->shift : planned.load / own.capacity();
    }
    return shifts / daysOf(scorer.problem());
}

bool suitsDistricts(const Scorer& scorer, const Plan& plan) {
    const Problem& problem = scorer.problem();
    return problem.week() == nullptr && scorer.goal().objective.crews.keep == 0 && !plan.hasLocks() &&
           problem.typeCount() == 1 && !problem.hasDeadlines() && plan.roundCount() > 2 &&
           problem.taskCount() >= kFewestTasksInDistrict * plan.roundCount();
}

Individual fleetByDistricts(const Scorer& scorer, Individual best, bool isAnnealed, Districting districting,
                            const std::function<Individual(const FleetTrial&)>& anneal) {
    const int fewest = fewestVehicles(scorer.problem(), best.plan);
    const auto run = [&](const Plan& plan, int fleet, double share, bool afresh) {
        Individual tried = anneal({plan, std::max(fleet, fewest), share, afresh, afresh});

        if (tried.fitness < best.fitness) {
            best = tried;
            isAnnealed = true;
        }
        return tried;
    };
    const auto roundedUp = [](double vehicles) { return static_cast<int>(std::ceil(vehicles)); };
    Individual latest = best;

    const bool once = districting == Districting::once;
    if (!isAnnealed) {
        const int ample = roundedUp(kFleetOfProbe * vehiclesInDistricts(scorer, best.plan));
        latest = run(best.plan, std::min(best.plan.roundCount(), ample), once ? kOnlyProbeShare : kProbeShare, true);
    }
    if (once) {
        if (latest.fitness.excess > 0) {
            run(latest.plan, latest.plan.roundCount(), kOnlyProbeShare, false);
        }
        return best;
    }
    int fleet =
        std::min(roundedUp(kFleetOfEstimate * vehiclesInDistricts(scorer, latest.plan)), best.plan.roundCount());
    const auto needed = [&] { return roundedUp((1 - kSavedByLonger) * shiftsOf(scorer, latest.plan) / kFullDays); };
    int tooFew = fewest - 1;
    for (int trial = 0; trial < kMostTrials && fleet < best.plan.roundCount() + (trial == 0 || !isAnnealed ? 1 : 0);
         ++trial) {
        latest = run(latest.plan, fleet, trial == 0 ? kFirstDistrictsShare : kLaterDistrictsShare, true);
        if (latest.fitness.excess > 0 && needed() <= fleet) {
            latest = run(latest.plan, fleet, kHopefulShare, false);
        }
        tooFew = latest.fitness.excess > 0 ? fleet : tooFew;
        // Each trial is shorter than the last, so it is not asked for much more.
        const int fewer = std::min(fleet, best.plan.roundCount()) - 1 - fleet / kVehiclesForFurtherOne;
        const int wanted = std::max(needed(), fewer);
        fleet = std::max(tooFew + 1, isAnnealed ? wanted : std::min(wanted, best.plan.roundCount()));
    }
    return best;
}

} // namespace

Individual reduceFleet(const Scorer& scorer, Individual start, Origin origin, Districting districting,
                       const std::function<Individual(const FleetTrial&)>& anneal) {
    const Problem& problem = scorer.problem();
    const bool rough = origin == Origin::constructed;
    const bool byDistricts =
        origin != Origin::given && districting != Districting::never && suitsDistricts(scorer, start.plan);
    Individual best = std::move(start);
    const auto keepIfBetter = [&](Individual tried) {
        const bool better = tried.fitness < best.fitness;
        if (better) {
            best = std::move(tried);
        }
        return better;
    };
    const auto ranked = [&](const Plan& plan) {
        return dayByDay(plan, std::bind_front(rankedRounds, std::cref(problem)));
    };
    if (const std::optional<int> crews = problem.day() ? problem.day()->crews : std::nullopt) {
        if (rough || best.plan.vehicleCount() != crews) {
            const auto spread = [&](Plan day) { return spreadOverCrews(problem, std::move(day), *crews); };
            keepIfBetter(anneal({ranked(dayByDay(best.plan, spread)), *crews, kCrewsShare, true, byDistricts}));
        }
        return best;
    }
    if (byDistricts) {
        return fleetByDistricts(scorer, std::move(best), !rough, districting, anneal);
    }
    int tooFew = fewestVehicles(problem, best.plan) - 1;
    if (rough && best.plan.vehicleCount() > tooFew + 1) {
        keepIfBetter(anneal({best.plan, best.plan.vehicleCount(), kHopefulShare / 2, true}));
    }
    // Deadlines can ask for more vehicles than there are, whatever the shifts would hold.
    if (const int allowed = best.plan.vehicleCount() - best.fitness.surplusVehicles;
        allowed < best.plan.vehicleCount() && allowed > tooFew && (problem.hasDeadlines() || problem.typeCount() > 1)) {
        keepIfBetter(anneal({ranked(best.plan), allowed, kHopefulShare, false}));
    }
    bool failed = false;
    for (int trial = 0; trial < kMostTrials && best.plan.vehicleCount() > tooFew + 1; ++trial) {
        const int used = best.plan.vehicleCount();
        const double shifts = shiftsOf(scorer, best.plan);
        const bool byHalves = failed || problem.hasDeadlines();
        const int wanted = byHalves ? (tooFew + used + 1) / 2 : static_cast<int>(std::ceil(shifts));
        const int fleet = std::clamp(wanted, tooFew + 1, used - 1);
        const double share = kHopedForSaving * shifts <= fleet ? kHopefulShare : kDoubtfulShare;
        if (!keepIfBetter(anneal({ranked(best.plan), fleet, share, false})) || best.plan.vehicleCount() > fleet) {
            tooFew = fleet;
            failed = true;
        }
    }
    return best;
}

} // namespace scarp
