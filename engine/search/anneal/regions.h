#pragma once

#include "engine/search/anneal/annealer.h"
#include "engine/search/run/population.h"

namespace scarp {

/// How many regions keep `threads` threads busy on this plan; 1 if it has too few rounds to divide, or a week.
[[nodiscard]] int regionCount(const Problem& problem, const Plan& plan, int threads);

/// Anneals one large plan on all threads, and returns the best plan met.
///
/// Again and again the rounds are dealt anew into regions of neighbours. Each region is a small
/// problem with its own table of distances, which fits the processor's cache. The allowance is each thread's.
[[nodiscard]] Individual annealInRegions(const Scorer& scorer, const NearLinks* links, Plan plan,
                                         const Cooling& cooling, int threads, Monitor& monitor, Random& random);

} // namespace scarp
