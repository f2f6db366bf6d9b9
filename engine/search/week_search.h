#pragma once

#include "engine/search/price/scorer.h"
#include "engine/search/run/run.h"

namespace scarp {

/// Looks for fewer vehicles on the busiest day, and then for a better value, by changing the days of the jobs that are
/// `flexible`. It starts from `control.start`, which must be a whole week, and the result is no worse.
[[nodiscard]] SearchResult searchWeek(const Problem& problem, const Goal& goal, const SearchSettings& settings,
                                      const SearchControl& control, const std::vector<bool>& flexible);

} // namespace scarp
