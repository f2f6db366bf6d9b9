#pragma once

#include "engine/planning/report.h"
#include "engine/search/run/run.h"

namespace scarp {

/// Searches by the chosen approach. A plan to continue from is repaired first, and keeps its locked trips.
/// Where crews tip by load, it takes that one of the search's good plans which is best with levels, and gives those
/// too.
[[nodiscard]] SearchResult findPlan(const PreparedScenario& prepared, const PlanSettings& settings,
                                    const SearchControl& control = {});

/// Mends a plan's faults with few changes, and without a search.
[[nodiscard]] Plan repairPlan(const PreparedScenario& prepared, Plan plan, const PlanSettings& settings);

/// Finds a plan and judges it. A stop ends the search, and its best plan is still judged.
[[nodiscard]] PlanReport solve(const PreparedScenario& prepared, const PlanSettings& settings,
                               const SearchControl& control = {});

} // namespace scarp
