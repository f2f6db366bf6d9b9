#pragma once

#include "engine/search/price/scorer.h"

namespace scarp {

/// What is known of a district before it is routed.
struct DistrictSums {
    /// Serving, and the travel between tasks.
    double seconds = 0;
    double load = 0;
    double variance = 0;
    /// For one trip: there, back and unloading.
    double haulCost = 0;
    double haulSeconds = 0;
    /// What the ways from and to the depot add to a day.
    double depotSeconds = 0;
    /// It cannot hand work to others, as on an island.
    bool isCutOff = false;
};

struct DistrictShare {
    int trips = 1;
    /// How much larger the district should be.
    double growth = 1;
};

/// About the fewest vehicles for these districts' work, with a fraction. The same holds of the scorer as below.
[[nodiscard]] double vehiclesFor(const Scorer& scorer, std::span<const DistrictSums> districts);
/// Chooses each district's number of trips and its size, so that all work fits the shift at the least expected cost.
/// Annealing cannot do that: to open or close a trip, it would have to pass loads along the whole town.
/// The scorer's problem has a working day and one type of vehicle.
[[nodiscard]] std::vector<DistrictShare> shareOut(const Scorer& scorer, std::span<const DistrictSums> districts);

} // namespace scarp
