#pragma once

#include "engine/model/problem/problem.h"
#include "engine/model/work/servable_work.h"

namespace scarp {

/// A round as crews drive it today.
struct TodaysRound {
    std::string name;
    std::optional<int> day;

    // NOLINTNEXTLINE(modernize-use-nullptr): it mistakes the 0 of the generated comparison for a pointer.
    auto operator<=>(const TodaysRound&) const = default;
};

/// Those that have work, by their days and names. None unless the working day follows them.
[[nodiscard]] std::vector<TodaysRound> todaysRounds(const Scenario& scenario, const ServableWork& servable);

/// Sets each task's `street` and `home`. One that no round has goes with the nearest that has one.
void groupTasks(const Scenario& scenario, const ServableWork& servable, std::vector<Task>& tasks);

/// The scenario must have a week, and the survey its visits.
[[nodiscard]] Week weekOf(const Scenario& scenario, const ServableWork& servable);

} // namespace scarp
