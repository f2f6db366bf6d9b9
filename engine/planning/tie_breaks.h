#pragma once

#include "engine/model/prepared/prepared_scenario.h"
#include "engine/search/price/scorer.h"

namespace scarp {

/// Where the objective cannot tell plans apart, takes the one that a crew would: it has fewer trips, and serves a
/// street the first time that its trip drives it. Locked trips stay as they are.
[[nodiscard]] Plan breakTies(const PreparedScenario& prepared, const Scorer& scorer, const Plan& plan);

} // namespace scarp
