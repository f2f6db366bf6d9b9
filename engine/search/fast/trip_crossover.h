#pragma once

#include "engine/model/plan.h"
#include "engine/support/random.h"

namespace scarp {

/// Puts some neighbouring trips of `donor` in place of the trips of `host` that are most like them.
/// With a working day it does so with whole days. No task is served twice in the child, but some may not be served at
/// all.
[[nodiscard]] Plan tripCrossover(const Problem& problem, const Plan& host, const Plan& donor, Random& random);

} // namespace scarp
