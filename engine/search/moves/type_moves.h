#pragma once

#include "engine/search/state/day_plan.h"
#include "engine/support/random.h"

namespace scarp {

/// Changes the types of vehicle in a mixed fleet: those of trips, or with a working day those of whole days.
class TypeMoves {
public:
    TypeMoves(DayPlan& plan, Random& random) : plan_(plan), random_(random) {}

    /// Draws a change of type for the task's vehicle, and makes it if it changes the price by less than `threshold`.
    bool tryStep(TaskIndex seed, double threshold);

    /// These two are for the trips of a trial, and need a plan without a working day. The first follows a ruin, and now
    /// and then gives them other types for the better or not.
    void shake();
    void chooseBest();

private:
    [[nodiscard]] int randomType() { return random_.below(plan_.problem().typeCount()); }
    /// Empty if the type cannot serve the trip.
    [[nodiscard]] std::optional<TripScore> scoreAs(int trip, int type) const;
    bool trySwapTrips(int one, int other, double threshold);
    [[nodiscard]] bool suitsDay(int vehicle, int type) const;
    bool tryDay(int vehicle, int type, int partner, double threshold);

    DayPlan& plan_;
    Random& random_;
};

} // namespace scarp
