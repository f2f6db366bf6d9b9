#pragma once

#include "engine/day/time_span.h"
#include "engine/model/plan/plan.h"

namespace scarp {

/// Stops in a row, on a day with mean quantities and no overflow. Rules and the search see a round only as this.
struct Summary {
    Cost cost = 0;
    /// All that is collected.
    double load = 0;
    int tasks = 0;
    Arc first = 0;
    Arc last = 0;
    /// Of work, without the break.
    TimeSpan time;
};

[[nodiscard]] inline TimeSpan timeOf(const Problem& problem, Arc arc) {
    const Task& task = problem.task(taskOf(arc));
    const double latest =
        task.priority < 0 ? DayRules::kNever : problem.day()->workLimitOf(task.priority) - task.seconds;
    return {task.seconds, 0, std::min(0.0, latest), latest};
}

[[nodiscard]] inline Summary join(const Summary& one, const Outlay& way, const Summary& other) {
    return {one.cost + way.cost + other.cost,
            one.load + other.load,
            one.tasks + other.tasks,
            one.tasks > 0 ? one.first : other.first,
            other.last,
            join(one.time, way.seconds, other.time)};
}

/// Joins trips into a round of the problem's own type of vehicle, by way of the best sites.
class RoundJoiner {
public:
    explicit RoundJoiner(const Problem& problem)
        : problem_(problem), round_{
                                 .cost = problem.vehicle().fixedCost, .last = problem.depot(), .time = {.latest = 0}} {}

    /// From the start of its first task to the end of its last.
    void add(const Summary& trip) { round_ = join(round_, problem_.link(round_.last, trip.first), trip); }
    /// With the last unloading and the way to the end of the day.
    [[nodiscard]] Summary finished() const {
        return round_.tasks == 0 ? Summary()
                                 : join(round_, problem_.link(round_.last, problem_.depot()), {.last = round_.last});
    }

private:
    const Problem& problem_;
    Summary round_;
};

/// These two take the problem of the vehicle's own type. The first is of tasks with no unloading between them.
[[nodiscard]] Summary summaryOf(const Problem& problem, std::span<const Arc> tasks);
[[nodiscard]] Summary summaryOf(const Problem& problem, std::span<const Trip> round);

[[nodiscard]] inline double daySeconds(const Problem& problem, std::span<const Trip> round) {
    return summaryOf(problem, round).time.duration;
}

/// When nothing overflows.
[[nodiscard]] Cost planCost(const Problem& problem, const Plan& plan);

} // namespace scarp
