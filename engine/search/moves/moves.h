#pragma once

#include "engine/search/moves/mover.h"

/// The neighbourhoods of both searches. Each function makes its move, and returns true, if the move is well formed
/// and changes the price by less than `threshold`.
namespace scarp::moves {

/// The tasks of a trip at positions `first` to `last`, and whether they are driven backwards after the move.
struct Stretch {
    int trip;
    int first;
    int last;
    bool reversed = false;

    [[nodiscard]] Segment in(const WorkingTrip& contents) const { return {&contents, first, last, reversed}; }
};

/// The gap after the stop at `position`, which is 0 for the depot.
using Gap = DayPlan::Place;

/// 2-opt within a trip.
inline bool reverse(Mover& mover, double threshold, int trip, int first, int last) {
    const WorkingTrip& a = mover.plan().withPrefixes(trip);
    return mover.tryMove(threshold,
                         rebuild(trip, upTo(a, first - 1), Segment{&a, first, last, true}, onFrom(a, last + 1)));
}

inline bool relocate(Mover& mover, double threshold, Stretch stretch, Gap gap) {
    const WorkingTrip& a = mover.plan().withPrefixes(stretch.trip);
    const Segment moved = stretch.in(a);
    const Segment before = upTo(a, stretch.first - 1);
    const Segment after = onFrom(a, stretch.last + 1);
    if (gap.trip != stretch.trip) {
        const WorkingTrip& b = mover.plan().withPrefixes(gap.trip);
        return mover.tryMove(threshold, rebuild(stretch.trip, before, after),
                             rebuild(gap.trip, upTo(b, gap.position), moved, onFrom(b, gap.position + 1)));
    }
    if (gap.position < stretch.first - 1) {
        const Segment passed{&a, gap.position + 1, stretch.first - 1};
        return mover.tryMove(threshold, rebuild(gap.trip, upTo(a, gap.position), moved, passed, after));
    }
    if (gap.position > stretch.last) {
        const Segment passed{&a, stretch.last + 1, gap.position};
        return mover.tryMove(threshold, rebuild(gap.trip, before, passed, moved, onFrom(a, gap.position + 1)));
    }
    return false;
}

inline bool exchange(Mover& mover, double threshold, Stretch one, Stretch other) {
    if (one.trip == other.trip && other.first < one.first) {
        std::swap(one, other);
    }
    const WorkingTrip& a = mover.plan().withPrefixes(one.trip);
    const WorkingTrip& b = mover.plan().withPrefixes(other.trip);
    const Segment start = upTo(a, one.first - 1);
    const Segment end = onFrom(b, other.last + 1);
    if (one.trip != other.trip) {
        return mover.tryMove(threshold, rebuild(one.trip, start, other.in(b), onFrom(a, one.last + 1)),
                             rebuild(other.trip, upTo(b, other.first - 1), one.in(a), end));
    }
    if (one.last + 1 < other.first) {
        const Segment between{&a, one.last + 1, other.first - 1};
        return mover.tryMove(threshold, rebuild(one.trip, start, other.in(a), between, one.in(a), end));
    }
    return one.last + 1 == other.first &&
           mover.tryMove(threshold, rebuild(one.trip, start, other.in(a), one.in(a), end));
}

/// 2-opt between trips: each keeps its start and takes the other's end.
inline bool exchangeTails(Mover& mover, double threshold, Gap one, Gap other) {
    const WorkingTrip& a = mover.plan().withPrefixes(one.trip);
    const WorkingTrip& b = mover.plan().withPrefixes(other.trip);
    return one.trip != other.trip &&
           mover.tryMove(threshold, rebuild(one.trip, upTo(a, one.position), onFrom(b, other.position + 1)),
                         rebuild(other.trip, upTo(b, other.position), onFrom(a, one.position + 1)));
}

/// The other 2-opt between trips: the two starts make one trip, and the two ends the other.
inline bool joinHeads(Mover& mover, double threshold, Gap one, Gap other) {
    const WorkingTrip& a = mover.plan().withPrefixes(one.trip);
    const WorkingTrip& b = mover.plan().withPrefixes(other.trip);
    return one.trip != other.trip &&
           mover.tryMove(threshold, rebuild(one.trip, upTo(a, one.position), upTo(b, other.position).backwards()),
                         rebuild(other.trip, onFrom(a, one.position + 1).backwards(), onFrom(b, other.position + 1)));
}

} // namespace scarp::moves
