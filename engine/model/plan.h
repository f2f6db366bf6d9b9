#pragma once

#include "engine/model/problem.h"

namespace scarp {

/// The tasks between two unloadings, in the order and direction in which they are served.
struct Trip : std::vector<Arc> {
    using vector::vector;

    /// With a working day, the vehicle that drives it; otherwise 0.
    int vehicle = 0;
    /// A search that starts from this trip leaves its tasks as they are.
    bool locked = false;

    bool operator==(const Trip&) const = default;
    /// A trip without tasks, for the same vehicle and with the same lock.
    [[nodiscard]] Trip emptied() const {
        Trip trip;
        trip.vehicle = vehicle;
        trip.locked = locked;
        return trip;
    }
};

/// Trips that together serve each task once. None is empty. A vehicle's trips stand together, in driving order.
using Plan = std::vector<Trip>;

[[nodiscard]] double tripLoad(const Problem& problem, const Trip& trip);
/// Travel, service and one unloading, when nothing overflows. With a working day, legsOf() has the true cost.
[[nodiscard]] Cost tripCost(const Problem& problem, const Trip& trip);
[[nodiscard]] Cost planCost(const Problem& problem, const Plan& plan);
/// The detour of an extra depot move before each task; 0 before the first, which always fits.
[[nodiscard]] std::vector<Distance> tripDetours(const Problem& problem, const Trip& trip);

/// Turns the trip round: the last task comes first, and each is served in the other direction.
void reverseTrip(Trip& trip);

void dropEmptyTrips(Plan& plan);
/// All trips end to end.
[[nodiscard]] std::vector<Arc> giantTour(const Plan& plan);

} // namespace scarp
