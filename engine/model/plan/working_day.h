#pragma once

#include "engine/model/plan/plan.h"

#include <span>

namespace scarp {

/// How a trip is joined to the rest of its vehicle's day, and what it then takes when nothing overflows.
struct Leg {
    SiteIndex from = kDepotSite;
    SiteIndex unloadsAt = kDepotSite;
    /// The way home from the site is part of a day's last trip.
    bool endsDay = true;
    Cost cost = 0;
    /// 0 without a working day.
    double seconds = 0;
    /// Of its vehicle, and where that ends its day.
    int type = 0;
    SiteIndex end = kDepotSite;
};

/// One for each trip. Without a working day, every trip starts and unloads at its depot. A round's first has the
/// vehicle's fixed cost.
[[nodiscard]] std::vector<Leg> legsOf(const Problem& problem, const Plan& plan);

/// The work from leaving the depot to the end of the day, with expected quantities and no overflow. Needs a working
/// day, and the problem of the vehicle's own type.
[[nodiscard]] double daySeconds(const Problem& problem, std::span<const Trip> day);

/// The same up to the end of each of the day's tasks.
[[nodiscard]] std::vector<double> taskEnds(const Problem& problem, std::span<const Trip> day);

/// By how much the day's tasks pass their deadlines, added up.
[[nodiscard]] double tardinessOf(const Problem& problem, std::span<const Trip> day);

/// A crew rests after the last task that it finishes before its break is due.
struct Break {
    /// Of the day's tasks, those that come before it.
    int tasksDone = 0;
    double start = 0;
};

/// Empty for a day that is too short to have one.
[[nodiscard]] std::optional<Break> breakOf(const Problem& problem, std::span<const Trip> day);
/// No plan has fewer vehicles than it takes to serve and unload, even without any travel. Needs a working day.
[[nodiscard]] int fewestVehicles(const Problem& problem);

/// Gives whole trips to vehicles in their order, each vehicle as many as fit its shift. Needs a working day.
[[nodiscard]] Plan fillShifts(const Problem& problem, std::vector<Trip> trips);

} // namespace scarp
