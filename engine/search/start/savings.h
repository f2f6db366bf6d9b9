#pragma once

#include "engine/model/plan/plan.h"

namespace scarp {

/// Augment-Merge (Golden and Wong). Each task starts as a trip. Longer trips absorb the tasks that lie on their way,
/// and then trips are joined end to end, greatest saving first. Throws Stopped on request.
[[nodiscard]] Plan augmentMerge(const Problem& problem, const std::stop_token& stop);

/// The merge phase alone, whose work grows about linearly on large problems. Throws Stopped on request.
[[nodiscard]] Plan mergeBySavings(const Problem& problem, const std::stop_token& stop);

/// The same among near trips first, which is far quicker for a few hundred tasks and somewhat worse.
[[nodiscard]] Plan mergeNearTrips(const Problem& problem, const std::stop_token& stop);

} // namespace scarp
