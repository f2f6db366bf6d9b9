#pragma once

#include "engine/day/checkpoint.h"
#include "engine/rules/fitness.h"
#include "engine/settings/search_settings.h"

#include <functional>

namespace scarp {

struct Progress {
    double seconds = 0;
    std::int64_t iterations = 0;
    /// From 0 to 1. A search may end sooner.
    double fraction = 0;
    Fitness fitness;
    /// The best plan so far. The pointer changes only when the plan does.
    std::shared_ptr<const Plan> plan;
};

/// Called a few times a second from any of the search's threads, one at a time, and once at the end.
using Observer = std::function<void(const Progress&)>;

struct SearchControl {
    std::stop_token stop;
    Observer observer;
    /// A valid plan to continue from, whose locked trips alone may be overloaded. The result is no worse.
    std::optional<Plan> start;
    /// Time spent on reading and preparing, which counts towards the time limit.
    double secondsUsed = 0;
    /// The start was made for another goal, so the search may also begin afresh with what that plan shows.
    bool startIsHint = false;
};

struct SearchResult {
    Plan plan;
    Fitness fitness;
    SearchStatistics statistics;
    /// The next best plans that the search held at its end, if any.
    std::vector<Plan> rivals;
    /// Present once they have been fitted to the plan.
    std::optional<Levels> levels;
};

} // namespace scarp
