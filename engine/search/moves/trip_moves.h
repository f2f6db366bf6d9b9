#pragma once

#include "engine/search/moves/moves.h"
#include "engine/support/random.h"

namespace scarp {

/// Random moves of whole trips in a plan with a working day: to another place in the day, to another vehicle, in
/// exchange for another trip, turned round, or cut in two.
class TripMoves {
public:
    TripMoves(DayPlan& plan, Random& random) : plan_(plan), random_(random), mover_(plan) {}

    /// Draws one move of the task's trip, and makes it if it changes the price by less than `threshold`.
    bool tryStep(TaskIndex seed, double threshold);
    /// Puts the plan's empty trip where a new trip for this task might go. The price stays the same.
    void placeEmptyTrip(TaskIndex seed);

private:
    [[nodiscard]] int randomTrip();
    [[nodiscard]] Roster::Slot randomSlot(int vehicle);
    bool tryHandOver(int trip, double threshold);
    bool trySwap(int one, int other, double threshold);

    DayPlan& plan_;
    Random& random_;
    Mover mover_;
};

} // namespace scarp
