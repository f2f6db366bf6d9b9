#pragma once

#include "engine/day/router.h"

namespace scarp {

/// Gives the stops their metres, and their detours too. The paths are those of all the plan's trips.
void measure(const PreparedScenario& prepared, const Plan& plan, std::span<const Path> paths,
             std::span<StopList> rounds);

} // namespace scarp
