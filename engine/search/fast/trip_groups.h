#pragma once

#include "engine/model/working_day.h"
#include "engine/support/random.h"

namespace scarp {

/// The parts of a plan that are dealt out whole: vehicles' days, or without a working day single trips.
[[nodiscard]] std::vector<Day> unitsOf(const Problem& problem, const Plan& plan);
/// Each unit as one long trip.
[[nodiscard]] Plan joined(const std::vector<Day>& units);
/// Adds a unit to a plan; with a working day, as a further vehicle.
void appendUnit(const Problem& problem, Day unit, Plan& plan);

/// Deals a plan's trips into groups of neighbours. The problem and the plan must outlive it.
class TripGrouper {
public:
    TripGrouper(const Problem& problem, const Plan& plan);

    /// Grows a group from a random trip that no group has yet, until it has `trips` trips or `tasks` tasks.
    /// Returns the trips' indices, and none once all are taken.
    [[nodiscard]] std::vector<int> takeGroup(int trips, int tasks, Random& random);

private:
    const Problem& problem_;
    const Plan& plan_;
    std::vector<int> tripOf_;
    std::vector<int> untaken_;
};

} // namespace scarp
