#pragma once

#include "engine/search/price/scorer.h"

namespace scarp {

/// Orders the rounds from those to keep to those to give up: last come those beyond the fleet's counts, and before them
/// the smallest. A type keeps one round near the front if some task needs it.
[[nodiscard]] Plan rankedRounds(const Problem& problem, Plan plan);

/// Without the rounds beyond the fleet's counts, whose tasks are then in no trip. Locked trips stay.
[[nodiscard]] Plan withoutSurplus(const Problem& problem, Plan plan);

/// Cuts days into parts of about equal length, until there are this many or as many as the fleet has. Needs a working
/// day.
[[nodiscard]] Plan spreadOverCrews(const Problem& problem, Plan plan, int crews);

} // namespace scarp
