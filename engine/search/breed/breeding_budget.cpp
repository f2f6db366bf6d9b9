#include "engine/search/breed/breeding_budget.h"

#include "engine/search/anneal/annealer.h"
#include "engine/search/price/scorer.h"

#include <algorithm>

namespace scarp::tuning {

namespace {

constexpr int kTasksInLongTrip = 30;

} // namespace
double sweepsFor(Effort effort, double tasks) {
    // Small problems get sweeps by the square of their tasks, middling ones in proportion, and large ones far fewer.
    constexpr double kLeastSweeps = 1500;
    constexpr double kMostForTask = 150;
    constexpr double kLeastWhenLarge = 20'000;
    constexpr double kForTaskWhenLarge = 20;
    constexpr double kQuickDivisor = 5;
    constexpr double kThoroughFactor = 6;
    const double normal =
        std::min(kLeastSweeps + tasks * std::min(tasks, kMostForTask), kLeastWhenLarge + kForTaskWhenLarge * tasks);
    switch (effort) {
    case Effort::quick: return normal / kQuickDivisor;
    case Effort::thorough: return normal * kThoroughFactor;
    case Effort::normal: break;
    }
    return normal;
}

bool suitsRelinking(const Problem& problem, const Plan& plan) {
    constexpr int kFewestTasks = 600;
    constexpr double kUsualLoad = 0.7;
    // Its chains follow the travel that they save, and would seldom find what a deadline asks for.
    if (problem.day() && problem.day()->hasDeadlines()) {
        return false;
    }
    // A first plan may have twice the trips that it needs, where shifts and risk have cut them.
    const double tasksInTrip = static_cast<double>(problem.taskCount()) / plan.tripCount();
    return problem.taskCount() >= kFewestTasks &&
           std::clamp(kUsualLoad * tasksInFullTrip(problem), tasksInTrip, 2 * tasksInTrip) > kTasksInLongTrip;
}

// Short trips far from the depot only regroup when whole stretches of travel can come and go. Long trips have so many
// ways to change that the same heat would only scramble them.
Heat heatFor(const Problem& problem, const Plan& plan) {
    // In typical changes.
    constexpr Heat kForRelinking{1.4, 0.05};
    constexpr double kForLongTrips = 0.7;
    constexpr double kLeastForShortTrips = 0.8;
    constexpr double kMostForShortTrips = 2.5;
    constexpr double kShareOfTripTravel = 0.2;
    const double unit = typicalChange(problem);
    if (suitsRelinking(problem, plan)) {
        return {kForRelinking.hot * unit, kForRelinking.cold * unit};
    }
    Cost travel = planCost(problem, plan);
    for (TaskIndex task = 0; task < problem.taskCount(); ++task) {
        travel -= problem.task(task).serviceCost;
    }
    for (const Round& round : plan.rounds) {
        travel -= problem.ofType(round.type).vehicle().fixedCost;
    }
    const double hot = problem.taskCount() > kTasksInLongTrip * plan.tripCount()
                           ? kForLongTrips * unit
                           : std::clamp(kShareOfTripTravel * static_cast<double>(travel) / plan.tripCount(),
                                        kLeastForShortTrips * unit, kMostForShortTrips * unit);
    return {hot, kCold * hot};
}

} // namespace scarp::tuning
