#pragma once

#include "engine/model/plan.h"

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
};

/// One for each trip. Without a working day, every trip starts and unloads at the depot.
[[nodiscard]] std::vector<Leg> legsOf(const Problem& problem, const Plan& plan);

/// From leaving the depot to coming back, with expected quantities and no overflow. Needs a working day.
[[nodiscard]] double daySeconds(const Problem& problem, std::span<const Trip> day);

/// No plan has fewer vehicles than it takes to serve and unload, even without any travel. Needs a working day.
[[nodiscard]] int fewestVehicles(const Problem& problem);

/// Gives whole trips to vehicles in their order, each vehicle as many as fit its shift. Needs a working day.
[[nodiscard]] Plan fillShifts(const Problem& problem, std::vector<Trip> trips);

struct Overlap {
    /// Each junction counts once for every vehicle beyond the first that serves a task there.
    int sharedVisits = 0;
    /// All junctions at the ends of tasks.
    int junctions = 0;
};

[[nodiscard]] Overlap overlapOf(const Problem& problem, const Plan& plan);

} // namespace scarp
