#pragma once

#include "engine/search/price/scorer.h"

namespace scarp {

/// A trip under change. Its tasks are at positions 1 to size(), with the depot before and after them.
struct alignas(64) WorkingTrip {
    struct Stop {
        Arc arc;
        /// The travel to the next stop.
        Distance gap;
    };
    /// On timed roads, the way that was last looked up from some arc. Most gaps outlast a change to their trip.
    struct KnownWay {
        Arc to = -1;
        int type = 0;
        double seconds = 0;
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
    /// Empty while out of date: see DayPlan::withPrefixes().
    std::vector<Prefix> prefixes;
    /// With a working day, for each position: the time from the start of the first task to the end of this one.
    std::vector<double> ends;
    /// With deadlines, for each position: the tasks up to it, and those from it on.
    std::vector<TimeSpan> heads;
    std::vector<TimeSpan> tails;

    [[nodiscard]] int size() const { return totals.tasks; }
    [[nodiscard]] Arc arc(int position) const { return stops[position].arc; }

    /// Brings the three lists of times up to date, after a change from position `first` on. `known` is by arc, or
    /// empty.
    void sumTimes(int first, std::span<KnownWay> known);
    /// Of the tasks from `first` to `last`. It takes constant time unless they are driven backwards on one-way streets,
    /// or have deadlines and are not an end of the trip.
    [[nodiscard]] TimeSpan timeOf(int first, int last, bool reversed = false) const;
    /// Of the whole trip with one more task after the stop at `position`.
    [[nodiscard]] TimeSpan timeWith(int position, Arc added) const;

    [[nodiscard]] Trip toTrip() const {
        Trip trip{std::vector<Arc>(size()), locked};
        for (int position = 1; position <= size(); ++position) {
            trip.arcs[position - 1] = arc(position);
        }

        return trip;
    }
};

} // namespace scarp
