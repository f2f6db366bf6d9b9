#pragma once

#include "engine/model/plan.h"

namespace scarp {

/// Gives the trips and rounds of `plan` the names of those of `earlier` with which they share most tasks. Each name is
/// given once, and only where a fair part of the smaller of the two is shared. Rounds also take their order.
void inheritNames(const Plan& earlier, Plan& plan);

} // namespace scarp
