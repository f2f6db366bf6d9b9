#pragma once

#include "engine/network/problem.h"

namespace scarp {

/// The tasks of one trip from and to the depot, in the order and direction in which they are served.
using Trip = std::vector<Arc>;

/// Trips that together serve each task once. None is empty.
using Plan = std::vector<Trip>;

[[nodiscard]] double tripLoad(const Problem& problem, const Trip& trip);
/// Travel, service and one unloading, when nothing overflows.
[[nodiscard]] Cost tripCost(const Problem& problem, const Trip& trip);
[[nodiscard]] Cost planCost(const Problem& problem, const Plan& plan);
/// The detour of an extra depot move before each task; 0 before the first, which always fits.
[[nodiscard]] std::vector<Distance> tripDetours(const Problem& problem, const Trip& trip);

/// Turns the trip round: the last task comes first, and each is served in the other direction.
void reverseTrip(Trip& trip);

/// All trips end to end.
[[nodiscard]] std::vector<Arc> giantTour(const Plan& plan);

} // namespace scarp
