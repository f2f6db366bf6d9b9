#include "engine/search/fast/repair.h"

#include "engine/risk/finishing_time.h"
#include "engine/search/fast/ruin_recreate.h"

namespace scarp {
namespace {

bool fitsShift(const Scorer& scorer, Day day) {
    const Problem& problem = scorer.problem();
    const double shift = problem.day()->shiftLimit();
    const Crews& crews = scorer.goal().objective.crews;
    return daySeconds(problem, day) <= shift &&
           (!crews.overtimeLimit ||
            FinishingTime(problem, day, scorer.goal().demand).chanceAfter(shift) <= crews.overtimeBound());
}

/// Moves as much of the start of `rest` to the end of `day` as the shift allows, and something if the day is empty.
void extendDay(const Scorer& scorer, Plan& day, Trip& rest) {
    Trip& added = day.emplace_back(rest);
    if (fitsShift(scorer, day) || (rest.locked && day.size() == 1)) {
        rest.clear();
        return;
    }
    int fitting = 0;
    for (int tooMany = rest.locked ? 0 : sizeOf(rest); tooMany - fitting > 1;) {
        const int middle = (fitting + tooMany) / 2;
        added.assign(rest.begin(), rest.begin() + middle);
        (fitsShift(scorer, day) ? fitting : tooMany) = middle;
    }
    if (fitting == 0 && day.size() == 1) {
        // A task that is served alone may fit the shift in only one of its directions.
        added.assign({rest.front()});
        added.front() = fitsShift(scorer, day) ? rest.front() : reverseOf(rest.front());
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
void dropDearestTask(const Problem& problem, Trip& trip, bool onlyWithDemand) {
    const auto saving = [&](const Arc& arc) -> Cost {
        const Arc before = &arc == &trip.front() ? problem.depot() : *(&arc - 1);
        const Arc after = &arc == &trip.back() ? problem.depot() : *(&arc + 1);
        const Cost saved = Cost{problem.travel(before, arc)} + problem.travel(arc, after) +
                           problem.task(taskOf(arc)).length - problem.travel(before, after);
        return onlyWithDemand && problem.demand(arc) == 0 ? std::numeric_limits<Cost>::min() : saved;
    };
    trip.erase(std::ranges::max_element(trip, {}, saving));
}

void shortenDays(const Problem& problem, Plan& plan) {
    Plan shortened;
    for (const Day whole : daysOf(plan)) {
        Plan day(whole.begin(), whole.end());
        while (!day.empty() && daySeconds(problem, day) > problem.day()->shiftLimit()) {
            const auto trip = std::find_if(day.rbegin(), day.rend(), [](const Trip& each) { return !each.locked; });
            if (trip == day.rend()) {
                break;
            }
            dropDearestTask(problem, *trip, false);
            dropEmptyTrips(day);
        }
        shortened.insert(shortened.end(), day.begin(), day.end());
    }
    plan = std::move(shortened);
}

/// With the missing tasks in their best places. `fleet` is as for a WorkingPlan.
Plan completed(const Scorer& scorer, const Plan& plan, int fleet) {
    const Problem& problem = scorer.problem();
    WorkingPlan working(scorer, plan, scorer.emptyTally(), fleet);
    const double prohibitive = 1e6 * (1 + static_cast<double>(planCost(problem, plan)) + problem.homeAndOut(0, 0));
    working.setPenalties(
        {prohibitive / problem.capacity(), 1e-4 * prohibitive, problem.day() ? 1e3 / problem.day()->pace : 0});
    Random random(1);
    RuinRecreate(working, random).insertMissing();
    const Plan cut = cutOverloads(problem, working.toPlan());
    return problem.day() ? cutIntoShifts(scorer, cut) : cut;
}

} // namespace

Plan cutOverloads(const Problem& problem, const Plan& plan) {
    Plan cut;
    for (const Trip& trip : plan) {
        double load = kNoCeiling;
        for (const Arc arc : trip) {
            load += problem.demand(arc);
            if (load == kNoCeiling || (load > problem.loadLimit() && !trip.locked)) {
                cut.push_back(trip.emptied());
                load = problem.demand(arc);
            }
            cut.back().push_back(arc);
        }
    }
    return cut;
}

Plan cutIntoShifts(const Scorer& scorer, const Plan& plan) {
    Plan result;
    Plan day;
    const auto endDay = [&] {
        const int vehicle = vehicleCount(result);
        for (Trip& trip : std::exchange(day, {})) {
            result.emplace_back(std::move(trip)).vehicle = vehicle;
        }
    };
    for (const Day whole : daysOf(plan)) {
        if (fitsShift(scorer, whole)) {
            day.assign(whole.begin(), whole.end());
            endDay();
            continue;
        }
        for (Trip rest : whole) {
            for (extendDay(scorer, day, rest); !rest.empty(); extendDay(scorer, day, rest)) {
                endDay();
            }
        }
        endDay();
    }
    return result;
}

Plan repair(const Scorer& scorer, Plan plan) {
    const Problem& problem = scorer.problem();
    for (Trip& trip : plan) {
        while (!trip.locked && tripLoad(problem, trip) > problem.loadLimit()) {
            dropDearestTask(problem, trip, true);
        }
    }
    dropEmptyTrips(plan);
    if (problem.day()) {
        shortenDays(problem, plan);
        numberVehicles(plan);
    }
    Plan best = completed(scorer, plan, 0);
    // What overflows from several days would get a vehicle for each, so larger fleets are tried from the start.
    for (int more = 1; problem.day() && vehicleCount(plan) + more < vehicleCount(best); more += (more + 1) / 2) {
        if (Plan tried = completed(scorer, plan, vehicleCount(plan) + more); vehicleCount(tried) < vehicleCount(best)) {
            best = std::move(tried);
        }
    }
    return best;
}

} // namespace scarp
