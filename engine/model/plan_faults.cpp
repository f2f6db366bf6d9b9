#include "engine/model/plan_faults.h"

#include "engine/model/working_day.h"

namespace scarp {

PlanFaults faultsOf(const Instance& instance, const Plan& plan) {
    const Problem& problem = instance.problem();
    PlanFaults faults;
    std::vector<bool> served(problem.taskCount());
    std::vector<int> used(instance.fleet().types.size());
    for (int index = 0, number = 0; index < plan.roundCount(); ++index) {
        const Round& round = plan.rounds[index];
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
        const std::optional<int>& allowed = instance.vehicleOf(round).count;
        faults.vehiclesTooMany += allowed && ++used[round.type] > *allowed ? 1 : 0;
    }
    for (TaskIndex task = 0; task < problem.taskCount(); ++task) {
        if (!served[task]) {
            faults.missing.push_back(task);
        }
    }
    return faults;
}

} // namespace scarp
