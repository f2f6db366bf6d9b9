#pragma once

#include "engine/model/problem.h"

namespace scarp {

/// Counts the further vehicles at junctions, as overlapOf() does, while tasks change hands.
class JunctionSharing {
public:
    explicit JunctionSharing(const Problem& problem);

    /// It is too low by one for each junction that no vehicle has yet.
    [[nodiscard]] int sharedVisits() const { return sharedVisits_; }
    /// The task's junctions at which the vehicle serves nothing else.
    [[nodiscard]] int junctionsNewTo(int vehicle, TaskIndex task) const;

    /// -1 for no vehicle.
    void claim(TaskIndex task, int vehicle) {
        if (vehicleOfTask_[task] != vehicle) {
            sharedVisits_ += junctionsNewTo(vehicle, task) - junctionsNewTo(vehicleOfTask_[task], task);
            vehicleOfTask_[task] = vehicle;
        }
    }

private:
    std::vector<int> vehicleOfTask_;
    /// For each task and each of its junctions, the other tasks there.
    std::vector<std::vector<std::vector<TaskIndex>>> meetings_;
    int sharedVisits_ = 0;
};

} // namespace scarp
