#include "engine/search/start/districts.h"

#include <algorithm>

namespace scarp {
namespace {

Cost distanceApart(const Problem& problem, TaskIndex one, TaskIndex other) {
    Cost least = Problem::kBarred;
    for (int type = 0; type < problem.typeCount(); ++type) {
        const Problem& own = problem.ofType(type);
        const auto arcOf = [&](TaskIndex task) { return forwardArc(task) + (own.canServe(forwardArc(task)) ? 0 : 1); };
        least = std::min<Cost>(
            least, own.roads()->distance(own.task(one).exit[arcOf(one) % 2], own.task(other).entry[arcOf(other) % 2]));
    }
    return least;
}

void halve(const Problem& problem, std::vector<TaskIndex> tasks, int count,
           const std::function<double(TaskIndex)>& sizeOfTask, std::vector<std::vector<TaskIndex>>& districts) {
    if (count == 1 || tasks.empty()) {
        districts.push_back(std::move(tasks));
        districts.resize(districts.size() + count - 1);
        return;
    }
    // Not the very farthest, which may lie alone at the end of a long road.
    const auto farFrom = [&](TaskIndex origin) {
        constexpr double kFar = 0.97;
        constexpr int kSampled = 200;
        std::vector<std::pair<Cost, TaskIndex>> all;
        for (int index = 0; index < sizeOf(tasks); index += 1 + sizeOf(tasks) / kSampled) {
            all.emplace_back(distanceApart(problem, origin, tasks[index]), tasks[index]);
        }
        const auto far = all.begin() + static_cast<int>(kFar * sizeOf(all));
        std::ranges::nth_element(all, far);
        return far->second;
    };
    const TaskIndex one = farFrom(farFrom(tasks.front()));
    const TaskIndex other = farFrom(one);
    std::vector<std::pair<Cost, TaskIndex>> ordered;
    double work = 0;
    for (const TaskIndex task : tasks) {
        ordered.emplace_back(distanceApart(problem, one, task) - distanceApart(problem, other, task), task);
        work += sizeOfTask(task);
    }
    std::ranges::sort(ordered);
    const int inFirst = count / 2;
    std::array<std::vector<TaskIndex>, 2> halves;
    double wanted = work * inFirst / count;
    for (const auto& [lean, task] : ordered) {
        halves[wanted > sizeOfTask(task) / 2 ? 0 : 1].push_back(task);
        wanted -= sizeOfTask(task);
    }
    halve(problem, std::move(halves[0]), inFirst, sizeOfTask, districts);
    halve(problem, std::move(halves[1]), count - inFirst, sizeOfTask, districts);
}

} // namespace

double workOf(const Problem& problem, TaskIndex task) {
    // Of a street's length, what is usually driven again without serving.
    constexpr double kDrivenAgain = 0.6;
    const Task& own = problem.task(task);
    if (!problem.day()) {
        return own.demand + 1e-9;
    }
    const Arc arc = forwardArc(task);
    const double unloading =
        problem.canServe(arc) ? own.demand / problem.capacity() * problem.link(arc, arc).seconds : 0;
    return own.seconds + kDrivenAgain * problem.pace() * own.length + unloading + 1e-9;
}

std::vector<std::vector<TaskIndex>> districtsOf(const Problem& problem, std::vector<TaskIndex> tasks, int count) {
    return districtsOf(problem, std::move(tasks), count, [&](TaskIndex task) { return workOf(problem, task); });
}

std::vector<std::vector<TaskIndex>> districtsOf(const Problem& problem, std::vector<TaskIndex> tasks, int count,
                                                const std::function<double(TaskIndex)>& sizeOfTask) {
    std::vector<std::vector<TaskIndex>> districts;
    halve(problem, std::move(tasks), count, sizeOfTask, districts);
    return districts;
}

} // namespace scarp
