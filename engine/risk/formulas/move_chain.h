#pragma once

#include "engine/risk/formulas/trip_profile.h"

namespace scarp {

/// The `every-move` formula, for a vehicle that overflows beyond this load. It follows the chance that a load starts
/// with each task. Below the vehicle's capacity, a task can also come to more than a whole load by itself.
[[nodiscard]] TripRisk riskOfEveryMove(const TripProfile& trip, double threshold);

} // namespace scarp
