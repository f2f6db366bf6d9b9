#pragma once

#include "engine/search/price/scorer.h"
#include "engine/search/run/run.h"

namespace scarp {

/// Runs the hybrid genetic algorithm. The classic method takes only the paper's world, with no locked trips.
///
/// A week needs a plan to start from. It always returns a plan that serves every task within the capacity and the
/// shift, however early it is stopped; the fitness says whether the plan also meets the objective's limit.
[[nodiscard]] SearchResult search(const Problem& problem, const Goal& goal, const SearchSettings& settings,
                                  const SearchControl& control = {});

} // namespace scarp
