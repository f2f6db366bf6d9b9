#pragma once

#include "engine/model/prepared/prepared_scenario.h"
#include "engine/search/search.h"
#include "engine/settings/settings.h"

namespace scarp {

/// These all need a week.

/// A pattern for each job: compact zones of even work, and around them the jobs with several visits. Zones get the
/// days that most of their streets have today, or must have.
[[nodiscard]] std::vector<Week::Pattern> zonedPatterns(const PreparedScenario& prepared);

/// The plan with each job in a pattern that keeps most of its visits, and each day repaired.
[[nodiscard]] Plan repairWeek(const PreparedScenario& prepared, Plan plan, const PlanSettings& settings);

/// `truth` is the prepared scenario's problem, perhaps with other limits.
[[nodiscard]] SearchResult planWeek(const PreparedScenario& prepared, const Problem& truth,
                                    const PlanSettings& settings, const SearchControl& control);

} // namespace scarp
