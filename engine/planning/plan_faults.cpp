#include "engine/planning/plan_faults.h"

#include "engine/day/summary.h"
#include "engine/model/plan/week_plan.h"
#include "engine/rules/quota.h"
#include <algorithm>

namespace scarp {

namespace {

void addFaultsOfWeek(const Week& week, const Plan& plan, PlanFaults& faults) {
    const std::vector<std::vector<int>> days = daysVisited(week, plan);
    for (int job = 0; job < sizeOf(week.jobs); ++job) {
        const Week::Pattern& pattern = nearestPattern(week.jobs[job], days[job]);
        if (!std::ranges::includes(pattern, days[job], {}, &Week::Visit::day)) {
            faults.onWrongDays.push_back(week.jobs[job].firstTask);
            continue;
        }
        for (const auto [day, task] : pattern) {
            if (std::ranges::count(days[job], day) == 0) {
                faults.missing.push_back(task);
            }
        }
    }
}

} // namespace
PlanFaults faultsOf(const PreparedScenario& prepared, const Plan& plan) {
    PlanFaults faults{.vehiclesTooMany = Quota(prepared.problem(), plan).surplus()};
    std::vector<bool> served(prepared.problem().taskCount());
    for (int index = 0, number = 0; index < plan.roundCount(); ++index) {
        const Round& round = plan.rounds[index];
        const Problem& problem = prepared.problem().ofType(round.type);
        for (const Trip& trip : round.trips) {
            for (const Arc arc : trip.arcs) {
                served[taskOf(arc)] = true;
            }
            if (tripLoad(problem, trip) > problem.loadLimit()) {
                faults.overloadedTrips.push_back(number);
            }
            ++number;
        }
        if (problem.day() && daySeconds(problem, round.trips) > problem.day()->shiftLimit()) {
            faults.lateVehicles.push_back(index);
        }
    }
    if (const Week* week = prepared.problem().week()) {
        addFaultsOfWeek(*week, plan, faults);
        return faults;
    }
    for (TaskIndex task = 0; task < sizeOf(served); ++task) {
        if (!served[task]) {
            faults.missing.push_back(task);
        }
    }
    return faults;
}

void validatePlan(const PreparedScenario& prepared, const Plan& plan) {
    requireDrivable(prepared, plan);
    const Problem& problem = prepared.problem();
    const auto idOf = [&](Arc arc) { return prepared.workPlace(arc).id(prepared.network()); };
    std::vector<int> servedBy(problem.taskCount());
    int number = 0;
    for (const Trip& trip : plan.trips()) {
        ++number;
        if (trip.empty()) {
            throw InputError(Phrase::tr("trip %1 serves nothing").arg(number));
        }
        for (const Arc arc : trip.arcs) {
            if (const int earlier = std::exchange(servedBy.at(taskOf(arc)), number); earlier != 0) {
                throw InputError(
                    Phrase::tr("task %1 is served twice, in trips %2 and %3").arg(idOf(arc)).arg(earlier).arg(number));
            }
        }
        const Problem& own = problemOf(problem, plan, number - 1);
        if (const double load = tripLoad(own, trip); load > own.loadLimit()) {
            throw InputError(Phrase::tr("trip %1 has a load of %2, more than the vehicle's capacity of %3")
                                 .arg(number)
                                 .arg(load)
                                 .arg(own.capacity()));
        }
    }
    if (const std::vector<TaskIndex> missing = faultsOf(prepared, plan).missing; !missing.empty()) {
        throw InputError(Phrase::tr("no trip serves task %1 (tasks left out: %2)")
                             .arg(idOf(forwardArc(missing.front())))
                             .arg(sizeOf(missing)));
    }
}

} // namespace scarp
