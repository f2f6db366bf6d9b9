#pragma once

#include "engine/model/plan/plan.h"
#include "ui/drawing/layer_choice.h"

namespace scarp {

/// For each trip, which of a scheme's trip colours it has. Trips or vehicles that work next to each other never share
/// one. By quantity, trips have their own colours.
[[nodiscard]] std::vector<int> tripColours(const Problem& problem, const Plan& plan, ColourBy by = ColourBy::trip);

} // namespace scarp
