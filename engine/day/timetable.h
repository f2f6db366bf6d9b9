#pragma once

#include "engine/day/stops.h"

namespace scarp {

/// How a trip is joined to the rest of its vehicle's day, and what it then takes when nothing overflows.
struct Leg {
    SiteIndex from = kDepotSite;
    SiteIndex unloadsAt = kDepotSite;
    /// The way home from the site is part of a day's last trip, and the vehicle's fixed cost of its first.
    bool endsDay = true;
    Cost cost = 0;
    double seconds = 0;
    /// Of its vehicle, and where that ends its day.
    int type = 0;
    SiteIndex end = kDepotSite;
};

/// When things are planned to happen, in seconds from the start of the vehicle's day, and with its break.
struct TripTimes {
    struct Rest {
        /// Of this trip's tasks, those that come before it.
        int tasksDone = 0;
        double start = 0;
        double end = 0;
    };

    double start = 0;
    double unloadStart = 0;
    double unloadEnd = 0;
    double end = 0;
    std::optional<Rest> rest;
    std::vector<double> taskEnds;
};

/// The planned day of some rounds, trip by trip.
struct Timetable {
    std::vector<Leg> legs;
    std::vector<TripTimes> times;
    /// For each of DayRules::priorities, the clock time at which it is done.
    std::vector<double> doneAfter;
};

[[nodiscard]] Timetable timetableOf(const Problem& problem, std::span<const StopList> rounds);

} // namespace scarp
