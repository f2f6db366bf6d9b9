#pragma once

#include "engine/model/plan.h"

#include <span>

namespace scarp {

/// One vehicle's trips, in the order in which it drives them.
using Day = std::span<const Trip>;

[[nodiscard]] std::vector<Day> daysOf(const Plan& plan);
/// Puts each vehicle's trips together, and numbers the vehicles from 0 without gaps. Their order is kept.
void numberVehicles(Plan& plan);
/// The vehicles must be numbered without gaps.
[[nodiscard]] inline int vehicleCount(const Plan& plan) {
    return plan.empty() ? 0 : plan.back().vehicle + 1;
}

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
[[nodiscard]] double daySeconds(const Problem& problem, Day day);

/// No plan has fewer vehicles than it takes to serve and unload, even without any travel. Needs a working day.
[[nodiscard]] int fewestVehicles(const Problem& problem);

/// Gives whole trips to vehicles in their order, each vehicle as many as fit its shift. Needs a working day.
void fillShifts(const Problem& problem, Plan& plan);

/// Throws InputError for a value that is out of range.
void validateDay(const WorkingDay& day, const std::string& source);

struct Overlap {
    /// Each junction counts once for every vehicle beyond the first that serves a task there.
    int sharedVisits = 0;
    /// All junctions at the ends of tasks.
    int junctions = 0;
};

[[nodiscard]] Overlap overlapOf(const Problem& problem, const Plan& plan);

} // namespace scarp
