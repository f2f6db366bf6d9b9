#include "engine/model/plan_faults.h"

#include "engine/model/working_day.h"

namespace scarp {

PlanFaults faultsOf(const Instance& instance, const Plan& plan) {
    const Problem& problem = instance.problem();
    PlanFaults faults;
    std::vector<bool> served(problem.taskCount());
    for (int trip = 0; trip < sizeOf(plan); ++trip) {
        for (const Arc arc : plan[trip]) {
            served[taskOf(arc)] = true;
        }
        if (tripLoad(problem, plan[trip]) > problem.loadLimit()) {
            faults.overloadedTrips.push_back(trip);
        }
    }
    for (TaskIndex task = 0; task < problem.taskCount(); ++task) {
        if (!served[task]) {
            faults.missing.push_back(task);
        }
    }
    for (const Day day : problem.day() ? daysOf(plan) : std::vector<Day>()) {
        if (daySeconds(problem, day) > problem.day()->shiftLimit()) {
            faults.lateVehicles.push_back(day.front().vehicle);
        }
    }
    if (const std::optional<int> allowed = instance.network().day.vehicles) {
        faults.vehiclesTooMany = std::max(0, vehicleCount(plan) - *allowed);
    }
    return faults;
}

} // namespace scarp
