#pragma once

#include "engine/model/plan/plan.h"

namespace scarp {

struct Stop {
    enum class Kind { start, task, tip, rest, end };

    Kind kind = Kind::task;
    /// The arc of a task, and the site of a tip, a start or an end.
    int index = 0;
    /// Its trip's number in the plan, and how many of that trip's tasks come before it.
    int trip = 0;
    int position = 0;
    /// As planned: all that the round has taken when the stop is done, without the break, and the stop's own time.
    Outlay done;
    double seconds = 0;
    /// For a task that follows another: what unloading between the two adds to going straight on.
    Outlay detour;
    /// For a task: what each whole load that it has beyond the first adds.
    Outlay further;
};

/// All stops of one round. Only here are its tips and its break placed.
struct StopList {
    /// Detours take long to find, and only a day with other quantities than planned needs them.
    enum class Detours { without, with };

    int type = 0;
    std::vector<Stop> stops;

    [[nodiscard]] const Outlay& planned() const { return stops.back().done; }
};

[[nodiscard]] StopList stopsOf(const Problem& problem, const Round& round,
                               StopList::Detours detours = StopList::Detours::without, int firstTrip = 0);
[[nodiscard]] std::vector<StopList> stopsOf(const Problem& problem, const Plan& plan,
                                            StopList::Detours detours = StopList::Detours::without);

} // namespace scarp
