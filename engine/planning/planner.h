#pragma once

#include "engine/network/router.h"
#include "engine/planning/settings.h"

namespace scarp {

/// A plan with everything that is shown about it. Immutable once made, so it can cross threads.
struct PlanReport {
    PlanSettings settings;
    Plan plan;
    std::vector<Path> paths;
    Forecast forecast;
    Fitness fitness;
    Simulation simulation;
    /// Empty unless it was asked for.
    std::vector<StressPoint> stress;
    /// Absent for a plan that was read in.
    std::optional<SearchStatistics> search;

    [[nodiscard]] bool meetsLimit() const { return fitness.excess == 0; }
};

/// Searches by the chosen approach. A plan to continue from is cut anew where the slack approach finds it too full.
[[nodiscard]] SearchResult findPlan(const Instance& instance, const PlanSettings& settings, SearchControl control = {});

/// Judges a plan at the full capacity. Throws InputError if the plan is not valid, and Stopped on request.
[[nodiscard]] PlanReport evaluate(const Instance& instance, Plan plan, const PlanSettings& settings,
                                  const std::stop_token& stop = {});

/// Both of the above. A stop ends the search, and its best plan is still judged.
[[nodiscard]] PlanReport solve(const Instance& instance, const PlanSettings& settings,
                               const SearchControl& control = {});

/// Says which limit the plan misses, and by how much.
[[nodiscard]] Phrase missedLimit(const PlanReport& report);

} // namespace scarp
