#pragma once

#include "engine/model/plan/plan.h"
#include "engine/support/random.h"

namespace scarp {

/// Puts some neighbouring rounds of `donor` in place of the rounds of `host` that are most like them. No task is served
/// twice in the child, but some may not be served at all.
[[nodiscard]] Plan roundCrossover(const Problem& problem, const Plan& host, const Plan& donor, Random& random);

} // namespace scarp
