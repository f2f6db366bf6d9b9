#pragma once

#include "engine/roads/road_rule.h"

/// The usual classes of lorry, for sizes that the user has not given.
namespace scarp {

/// The smallest that carries this load, or else the largest.
[[nodiscard]] VehicleSize lorryCarrying(double kilograms);
/// The smallest class that reaches this laden weight, with that weight.
[[nodiscard]] VehicleSize lorryWeighing(double tonnes);
/// Whether some lorry carries so many kilograms. A capacity that none does is in another unit.
[[nodiscard]] bool isLorryLoad(double kilograms);

} // namespace scarp
