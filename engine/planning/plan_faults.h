#pragma once

#include "engine/model/prepared/prepared_scenario.h"

namespace scarp {

/// What is wrong with a plan that was edited, read in, or made before the network changed.
struct PlanFaults {
    std::vector<TaskIndex> missing;
    std::vector<int> overloadedTrips;
    /// Whose day is longer than the shift even when nothing overflows.
    std::vector<int> lateVehicles;
    int vehiclesTooMany = 0;
    /// A task of each job that is visited on days that it may not have.
    std::vector<TaskIndex> onWrongDays;

    [[nodiscard]] bool repairable() const {
        return !missing.empty() || !overloadedTrips.empty() || !lateVehicles.empty() || !onWrongDays.empty();
    }
};

[[nodiscard]] PlanFaults faultsOf(const PreparedScenario& prepared, const Plan& plan);

/// Throws InputError, naming the trip or the task, unless each task is served once and no trip is overloaded.
void validatePlan(const PreparedScenario& prepared, const Plan& plan);

} // namespace scarp
