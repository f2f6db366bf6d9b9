#pragma once

#include "engine/model/plan/plan.h"

namespace scarp {

/// About what a task takes of a vehicle: seconds with a working day, and otherwise its load.
[[nodiscard]] double workOf(const Problem& problem, TaskIndex task);

/// Deals the tasks into compact districts with about equal work, by halving again and again. Some may be empty.
[[nodiscard]] std::vector<std::vector<TaskIndex>> districtsOf(const Problem& problem, std::vector<TaskIndex> tasks,
                                                              int count);
/// The same for another measure of a task's size.
[[nodiscard]] std::vector<std::vector<TaskIndex>> districtsOf(const Problem& problem, std::vector<TaskIndex> tasks,
                                                              int count,
                                                              const std::function<double(TaskIndex)>& sizeOfTask);

} // namespace scarp
