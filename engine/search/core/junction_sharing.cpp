#include "engine/search/core/junction_sharing.h"

#include <algorithm>
#include <map>

namespace scarp {

JunctionSharing::JunctionSharing(const Problem& problem)
    : vehicleOfTask_(problem.taskCount(), -1), meetings_(problem.taskCount()) {
    std::map<int, std::vector<TaskIndex>> tasksAt;
    for (TaskIndex task = 0; task < problem.taskCount(); ++task) {
        const auto [one, other] = problem.task(task).junctions;
        tasksAt[one].push_back(task);
        if (other != one) {
            tasksAt[other].push_back(task);
        }
    }
    for (const auto& [junction, tasks] : tasksAt) {
        for (const TaskIndex task : tasks) {
            std::erase(meetings_[task].emplace_back(tasks), task);
        }
    }
    sharedVisits_ = -sizeOf(tasksAt);
}

int JunctionSharing::junctionsNewTo(int vehicle, TaskIndex task) const {
    const auto isVehicles = [&](TaskIndex other) { return vehicleOfTask_[other] == vehicle; };
    int count = 0;
    for (const std::vector<TaskIndex>& others : meetings_[task]) {
        count += vehicle >= 0 && std::ranges::none_of(others, isVehicles) ? 1 : 0;
    }
    return count;
}

} // namespace scarp
