#include "engine/model/prepared/plan_faults.h"

#include "engine/model/plan/quota.h"
#include "engine/model/plan/week_plan.h"
#include "engine/model/plan/working_day.h"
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

} // namespace scarp
