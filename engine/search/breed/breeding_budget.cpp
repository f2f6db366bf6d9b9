#include "engine/search/breed/breeding_budget.h"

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
    if (problem.hasDeadlines()) {
        return false;
    }
    // A first plan may have twice the trips that it needs, where shifts and risk have cut them.
    const double tasks = tasksInTrip(problem, plan);
    return problem.taskCount() >= kFewestTasks &&
           std::clamp(kUsualLoad * tasksInFullTrip(problem), tasks, 2 * tasks) > kTasksInLongTrip;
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
    // A task is near the other visits of its own job, so a week goes by the mean way from one task to the next.
    constexpr Heat kForWeeks{0.5, 0.04};
    const double unit = typicalChange(problem);
    if (suitsRelinking(problem, plan)) {
        return {kForRelinking.hot * unit, kForRelinking.cold * unit};
    }
    Cost travel = planCost(problem, plan);
    for (const Round& round : plan.rounds) {
        const Problem& own = problem.ofType(round.type);
        travel -= own.vehicle().fixedCost;
        for (const Arc arc : giantTour(round)) {
            travel -= problem.serviceCost(arc) - (problem.week() != nullptr ? problem.task(taskOf(arc)).length : 0);
        }
    }
    if (problem.week() != nullptr) {
        const double gap = std::max(0.5, static_cast<double>(travel) / sizeOf(giantTour(plan)));
        return {kForWeeks.hot * gap, kForWeeks.cold * gap};
    }
    const double hot = problem.taskCount() > kTasksInLongTrip * plan.tripCount()
                           ? kForLongTrips * unit
                           : std::clamp(kShareOfTripTravel * static_cast<double>(travel) / plan.tripCount(),
                                        kLeastForShortTrips * unit, kMostForShortTrips * unit);
    return {hot, kCold * hot};
}

} // namespace scarp::tuning
