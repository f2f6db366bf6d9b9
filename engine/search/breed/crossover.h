#pragma once

#include "engine/model/plan/plan.h"
#include "engine/support/random.h"

namespace scarp {

/// Order crossover: the child keeps `first` at positions `from` to `to`, and takes the other tasks in the order and
/// direction that `second` has them, reading on from `to` in a circle. A task and its reverse count as one.
[[nodiscard]] std::vector<Arc> orderCrossover(std::span<const Arc> first, std::span<const Arc> second, int from,
                                              int to);
/// The same between two random positions.
[[nodiscard]] std::vector<Arc> orderCrossover(std::span<const Arc> first, std::span<const Arc> second, Random& random);

/// Puts some neighbouring rounds of `donor` in place of the rounds of `host` that are most like them. No task is served
/// twice in the child, but some may not be served at all.
[[nodiscard]] Plan roundCrossover(const Problem& problem, const Plan& host, const Plan& donor, Random& random);

} // namespace scarp
