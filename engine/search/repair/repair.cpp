#include "engine/search/repair/repair.h"

#include "engine/risk/formulas/finishing_time.h"
#include "engine/search/moves/ruin_recreate.h"
#include "engine/search/state/working_plan.h"

namespace scarp {
namespace {

bool fitsShift(const Scorer& scorer, std::span<const Trip> day) {
    const Problem& problem = scorer.problem();
    const double shift = problem.day()->shiftLimit();
    const Crews& crews = scorer.goal().objective.crews;
    const TimeSpan time = summaryOf(problem, day).time;
    return time.duration <= shift && (!problem.day()->deadlinesAttainable || time.warp == 0) &&
           (!crews.overtimeLimit ||
            FinishingTime(problem, day, scorer.goal().demand).chanceAfter(shift) <= crews.overtimeBound());
}

/// Moves as much of the start of `left` to the end of `day` as the shift allows, and something if the day is empty.
void extendDay(const Scorer& scorer, std::vector<Trip>& day, Trip& left) {
    std::vector<Arc>& added = day.emplace_back(left).arcs;
    std::vector<Arc>& rest = left.arcs;
    if (fitsShift(scorer, day) || (left.locked && day.size() == 1)) {
        rest.clear();
        return;
    }
    int fitting = 0;
    for (int tooMany = left.locked ? 0 : sizeOf(rest); tooMany - fitting > 1;) {
        const int middle = (fitting + tooMany) / 2;
        added.assign(rest.begin(), rest.begin() + middle);
        (fitsShift(scorer, day) ? fitting : tooMany) = middle;
    }
    if (fitting == 0 && day.size() == 1) {
        // A task that is served alone may fit the shift in only one of its directions.
        added.assign({rest.front()});
        added.front() = fitsShift(scorer, day) || !scorer.problem().canServe(reverseOf(rest.front()))
                            ? rest.front()
                            : reverseOf(rest.front());
        rest.erase(rest.begin());
        return;
    }
    added.assign(rest.begin(), rest.begin() + fitting);
    rest.erase(rest.begin(), rest.begin() + fitting);
    if (added.empty()) {
        day.pop_back();
    }
}

/// Takes out the task that saves most travel. A task that a vehicle passes anyway is the last to go.
void dropDearestTask(const Problem& problem, std::vector<Arc>& trip, bool onlyWithDemand) {
    const auto saving = [&](const Arc& arc) -> Cost {
        const Arc before = &arc == &trip.front() ? problem.depot() : *(&arc - 1);
        const Arc after = &arc == &trip.back() ? problem.depot() : *(&arc + 1);
        const Cost saved = Cost{problem.travel(before, arc)} + problem.travel(arc, after) +
                           problem.task(taskOf(arc)).length - problem.travel(before, after);
        return onlyWithDemand && problem.demand(arc) == 0 ? std::numeric_limits<Cost>::min() : saved;
    };
    trip.erase(std::ranges::max_element(trip, {}, saving));
}

void shortenDays(const Problem& fleet, Plan& plan) {
    for (Round& round : plan.rounds) {
        const Problem& problem = fleet.ofType(round.type);
        std::vector<Trip>& day = round.trips;
        while (!day.empty() && daySeconds(problem, day) > problem.day()->shiftLimit()) {
            const auto trip = std::find_if(day.rbegin(), day.rend(), [](const Trip& each) { return !each.locked; });
            if (trip == day.rend()) {
                break;
            }
            dropDearestTask(problem, trip->arcs, false);
            std::erase_if(day, [](const Trip& each) { return each.empty(); });
        }
    }
    plan.dropEmpty();
}

/// With the missing tasks in their best places. `fleet` is as for a DayPlan.
Plan withMissingTasks(const Scorer& scorer, const Plan& plan, int fleet, double latenessInTravel) {
    const Problem& problem = scorer.problem();
    WorkingPlan whole(scorer, plan, scorer.emptyTally(), fleet, {});
    DayPlan& working = whole.days().front();
    const double prohibitive = 1e6 * (1 + static_cast<double>(planCost(problem, plan)) + problem.homeAndOut(0, 0));
    const double lateness = problem.day() ? latenessInTravel / problem.pace() : 0;
    working.setPenalties({.overload = prohibitive / problem.capacity(),
                          .excess = 1e-4 * prohibitive,
                          .lateness = lateness,
                          .tardiness = lateness});
    Random random(1);
    RuinRecreate(working, random).insertAll(whole.missingOn(0));
    return cutOverloads(problem, working.toPlan());
}

Plan completed(const Scorer& scorer, const Plan& plan, int fleet) {
    const Plan cut = withMissingTasks(scorer, plan, fleet, 1e3);
    return scorer.problem().day() ? cutIntoShifts(scorer, cut) : cut;
}

} // namespace

Plan cutOverloads(const Problem& problem, const Plan& plan) {
    Plan cut;
    for (const Round& round : plan.rounds) {
        std::vector<Trip>& trips = cut.rounds.emplace_back(round.with({})).trips;
        for (const Trip& trip : round.trips) {
            double load = kNoCeiling;
            for (const Arc arc : trip.arcs) {
                const double demand = problem.ofType(round.type).demand(arc);
                load += demand;
                if (load == kNoCeiling || (load > problem.ofType(round.type).loadLimit() && !trip.locked)) {
                    trips.push_back(trip.with({}));
                    load = demand;
                }
                trips.back().arcs.push_back(arc);
            }
        }
    }
    settleRounds(problem, cut);
    return cut;
}

Plan dealToFewer(const Scorer& scorer, Plan plan, int fleet) {
    plan.rounds.resize(std::min(fleet, plan.roundCount()));
    return withMissingTasks(scorer, plan, fleet, 1);
}

Plan cutIntoShifts(const Scorer& fleet, const Plan& plan) {
    Plan result;
    for (const Round& round : plan.rounds) {
        const Scorer& scorer = fleet.ofType(round.type);
        if (fitsShift(scorer, round.trips)) {
            result.rounds.push_back(round);
            continue;
        }
        result.rounds.push_back(round.with({}));
        for (Trip rest : round.trips) {
            for (extendDay(scorer, result.rounds.back().trips, rest); !rest.empty();
                 extendDay(scorer, result.rounds.back().trips, rest)) {
                result.rounds.push_back({{}, round.type});
            }
        }
    }
    result.dropEmpty();
    return result;
}

Plan repair(const Scorer& scorer, Plan plan) {
    const Problem& problem = scorer.problem();
    for (Round& round : plan.rounds) {
        const Problem& own = problem.ofType(round.type);
        for (Trip& trip : round.trips) {
            while (!trip.locked && tripLoad(own, trip) > own.loadLimit()) {
                dropDearestTask(own, trip.arcs, true);
            }
        }
    }
    plan.dropEmpty();
    if (problem.day()) {
        shortenDays(problem, plan);
    }
    Plan best = completed(scorer, plan, 0);
    // What overflows from several days would get a vehicle for each, so larger fleets are tried from the start.
    for (int more = 1; problem.day() && plan.roundCount() + more < best.roundCount(); more += (more + 1) / 2) {
        if (Plan tried = completed(scorer, plan, plan.roundCount() + more); tried.roundCount() < best.roundCount()) {
            best = std::move(tried);
        }
    }
    return best;
}

} // namespace scarp
