#pragma once

#include "engine/search/price/scorer.h"
#include "engine/search/run/population.h"

#include <functional>

namespace scarp {

/// One annealing of a whole plan.
struct FleetTrial {
    Plan plan;
    /// The vehicles that it may use. The trips of further rounds go to the shortest days.
    int fleet;
    /// Of what is left of the search's budget.
    double share;
    /// Whether the plan has not been annealed before.
    bool rough;
    /// It is to start from districts, and not from the plan.
    bool fromDistricts = false;
};

/// Where a search's first plan comes from. A hint is a good plan for another goal.
enum class Origin { constructed, hint, given };
/// How often a search has the time to draw districts.
enum class Districting { never, once, often };
/// Looks for the fewest vehicles whose days all fit the shift, in a week on the busiest day, by annealing the best plan
/// so far with smaller fleets. With a fixed number of crews, it tries that number. The result is no worse than `start`.
[[nodiscard]] Individual reduceFleet(const Scorer& scorer, Individual start, Origin origin, Districting districting,
                                     const std::function<Individual(const FleetTrial&)>& anneal);

} // namespace scarp
