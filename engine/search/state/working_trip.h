#pragma once

#include "engine/search/price/scorer.h"

namespace scarp {

/// A trip under change. Its tasks are at positions 1 to size(), with the depot before and after them.
struct WorkingTrip {
    struct Stop {
        Arc arc;
        /// The travel to the next stop.
        Distance gap;
    };
    /// Sums from the depot to the end of a stop.
    struct Prefix {
        Cost cost;
        /// Of the same stops driven backwards.
        Cost reverseCost;
        double load;
        double variance;
    };

    std::vector<Stop> stops;
    Totals totals;
    TripScore score;
    bool locked = false;
    /// Of the vehicle that drives it.
    int type = 0;
    const Scorer* scorer = nullptr;
    const Problem* problem = nullptr;
    double loadLimit = 0;
    /// Empty while out of date: see WorkingPlan::withPrefixes().
    std::vector<Prefix> prefixes;
    /// With a working day, the sum of Problem::dwell() before each stop, and then of them all.
    std::vector<double> dwellBefore{0, 0, 0};

    [[nodiscard]] int size() const { return totals.tasks; }
    [[nodiscard]] Arc arc(int position) const { return stops[position].arc; }

    [[nodiscard]] Trip toTrip() const {
        Trip trip{std::vector<Arc>(size()), locked};
        for (int position = 1; position <= size(); ++position) {
            trip.arcs[position - 1] = arc(position);
        }

        return trip;
    }
};

} // namespace scarp
