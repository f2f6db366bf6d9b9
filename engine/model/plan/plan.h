#pragma once

#include "engine/model/problem/problem.h"

#include <functional>

namespace scarp {

/// The tasks between two unloadings.
struct Trip {
    /// In the order and direction in which they are served.
    std::vector<Arc> arcs;
    /// A search that starts from this trip leaves its tasks as they are.
    bool locked = false;
    /// The planner's own; empty where it goes by its number.
    std::string name;

    bool operator==(const Trip&) const = default;

    [[nodiscard]] int size() const { return sizeOf(arcs); }
    [[nodiscard]] bool empty() const { return arcs.empty(); }
    /// The same trip with other tasks.
    [[nodiscard]] Trip with(std::vector<Arc> others) const { return {std::move(others), locked, name}; }
};

/// What one vehicle drives in a day. Without a working day, that is one trip.
struct Round {
    /// In driving order.
    std::vector<Trip> trips;
    /// An index into Fleet::types.
    int type = 0;
    /// The planner's own; empty where it goes by its number.
    std::string name;
    /// Of the week, from 0. Rounds stand in the order of their days.
    int day = 0;

    bool operator==(const Round&) const = default;

    /// The same round with other trips.
    [[nodiscard]] Round with(std::vector<Trip> others) const { return {std::move(others), type, name, day}; }
};

/// Rounds whose trips together serve each task once. None of either is empty.
///
/// Reports and users number trips through the whole plan, round after round.
struct Plan {
    struct Place {
        int round;
        int position;
    };

    std::vector<Round> rounds;

    bool operator==(const Plan&) const = default;

    /// A round for each trip.
    [[nodiscard]] static Plan ofSingleTrips(std::vector<Trip> trips);

    [[nodiscard]] bool empty() const { return rounds.empty(); }
    [[nodiscard]] int roundCount() const { return sizeOf(rounds); }
    [[nodiscard]] int tripCount() const;
    [[nodiscard]] bool hasLocks() const;
    /// The rounds of the busiest day.
    [[nodiscard]] int vehicleCount() const;
    /// From 1 on each day.
    [[nodiscard]] int vehicleNumber(int round) const;
    [[nodiscard]] Plan onDay(int day) const;
    /// The plan of each day that has work.
    [[nodiscard]] std::vector<Plan> days() const;
    /// These take time in proportion to the number of rounds.
    [[nodiscard]] Place placeOf(int trip) const;
    [[nodiscard]] const Round& roundOf(int trip) const { return rounds[placeOf(trip).round]; }
    [[nodiscard]] const Trip& trip(int trip) const;
    [[nodiscard]] Trip& trip(int trip);
    /// All trips by their numbers. The list lasts until trips or rounds are added or removed.
    [[nodiscard]] std::vector<std::reference_wrapper<const Trip>> trips() const;
    [[nodiscard]] std::vector<std::reference_wrapper<Trip>> trips();

    /// Removes empty trips, and then empty rounds.
    void dropEmpty();
};

/// That of the vehicle which drives this trip of the plan.
[[nodiscard]] inline const Problem& problemOf(const Problem& problem, const Plan& plan, int trip) {
    return problem.typeCount() > 1 ? problem.ofType(plan.roundOf(trip).type) : problem;
}
/// The same plan with `tasks[i]` in place of each task i.
[[nodiscard]] Plan renumbered(Plan plan, std::span<const TaskIndex> tasks);

/// The plan with each of its days changed so.
[[nodiscard]] Plan dayByDay(const Plan& plan, const std::function<Plan(Plan)>& change);

/// Without a working day, gives each trip a round of its own. It also drops what is empty.
void settleRounds(const Problem& problem, Plan& plan);

[[nodiscard]] double tripLoad(const Problem& problem, const Trip& trip);

/// Travel, service and one unloading, when nothing overflows. With a working day it is only a bound.
[[nodiscard]] Cost tripCost(const Problem& problem, const Trip& trip);

/// The detour of an extra depot move before each task; 0 before the first, which always fits.
[[nodiscard]] std::vector<Distance> tripDetours(const Problem& problem, const Trip& trip);

/// Turns the trip round: the last task comes first, and each is served in the other direction.
void reverseTrip(Trip& trip);

/// All trips end to end.
[[nodiscard]] std::vector<Arc> giantTour(const Round& round);
[[nodiscard]] std::vector<Arc> giantTour(const Plan& plan);

} // namespace scarp
