#pragma once

#include "engine/search/price/scorer.h"

#include <stop_token>

namespace scarp {

/// Fills vehicles with the tasks in their own order. It takes no time, so even a run stopped at once has a plan.
[[nodiscard]] Plan fillInOrder(const Scorer& scorer);

/// The tasks of each type of vehicle, in their order, cut into trips for `cutter` and into days for `scorer`.
[[nodiscard]] Plan cutAnew(const Scorer& scorer, const Scorer& cutter, const Plan& plan);

/// Each task goes to the type that serves it most cheaply and still has vehicles, and each type's are merged by
/// savings. Throws Stopped on request.
[[nodiscard]] Plan mergeByType(const Scorer& scorer, const std::stop_token& stop);

/// Vehicles first serve the tasks that have deadlines, in the plan's order, and the rest is put in around them.
[[nodiscard]] Plan urgentFirst(const Scorer& scorer, const Plan& plan);

} // namespace scarp
