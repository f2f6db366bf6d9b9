#include "engine/search/moves/trip_moves.h"

namespace scarp {

Roster::Slot TripMoves::randomSlot(int vehicle) {
    return {vehicle, random_.below(sizeOf(plan_.roster()->tripsOf(vehicle)) + 1)};
}

int TripMoves::randomTrip() {
    // One day of a week lacks most tasks.
    const int trip = plan_.placeOf(random_.below(plan_.problem().taskCount())).trip;
    return trip >= 0 ? trip : random_.below(plan_.tripCount());
}

void TripMoves::placeEmptyTrip(TaskIndex seed) {
    const Roster& roster = *plan_.roster();
    const int choice = random_.below(4);
    const int vehicle = choice == 0   ? roster.endOfShortestDay().vehicle
                        : choice == 1 ? random_.below(roster.fleet())
                                      : roster.slotOf(plan_.placeOf(seed).trip).vehicle;
    plan_.moveTrip(plan_.emptyTrip(), randomSlot(vehicle));
}

bool TripMoves::tryStep(TaskIndex seed, double threshold) {
    const DayPlan::Place place = plan_.placeOf(seed);
    switch (random_.below(5)) {
    case 0: return tryHandOver(place.trip, threshold);
    case 1: return trySwap(place.trip, randomTrip(), threshold);
    case 2: return moves::reverse(mover_, threshold, place.trip, 1, plan_.trip(place.trip).size());
    case 3: {
        // Joining two trips is the only way for a day to lose an unloading at once.
        const int other = randomTrip();
        return moves::exchangeTails(mover_, threshold, {place.trip, plan_.trip(place.trip).size()}, {other, 0});
    }
    default: placeEmptyTrip(seed); return moves::exchangeTails(mover_, threshold, place, {plan_.emptyTrip(), 0});
    }
}

bool TripMoves::tryHandOver(int trip, double threshold) {
    const double ceiling = plan_.price() + threshold;
    const Roster::Slot before = plan_.roster()->slotOf(trip);
    const Roster::Slot slot = randomSlot(random_.chance(0.5) ? before.vehicle : random_.below(plan_.roster()->fleet()));
    if (!plan_.suits(trip, plan_.roster()->typeOf(slot.vehicle))) {
        return false;
    }
    plan_.moveTrip(trip, slot);
    if (plan_.price() < ceiling) {
        return true;
    }
    plan_.moveTrip(trip, before);
    return false;
}

bool TripMoves::trySwap(int one, int other, double threshold) {
    if (!plan_.suits(one, plan_.trip(other).type) || !plan_.suits(other, plan_.trip(one).type)) {
        return false;
    }
    const double ceiling = plan_.price() + threshold;
    const auto swap = [&] {
        const Roster::Slot first = plan_.roster()->slotOf(one);
        const Roster::Slot second = plan_.roster()->slotOf(other);
        plan_.moveTrip(one, second);
        plan_.moveTrip(other, first);
    };
    swap();
    if (plan_.price() < ceiling) {
        return true;
    }
    swap();
    return false;
}

} // namespace scarp
