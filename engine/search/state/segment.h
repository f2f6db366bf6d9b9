#pragma once

#include "engine/search/state/working_trip.h"

namespace scarp {

/// The stops of a trip from position `first` to `last`, never none. The trip's prefixes must be current.
struct Segment {
    const WorkingTrip* trip;
    int first;
    int last;
    bool reversed = false;

    [[nodiscard]] Segment backwards() const { return {trip, first, last, !reversed}; }
    /// Without the depot, which may leave nothing.
    [[nodiscard]] Segment tasks() const { return {trip, std::max(1, first), std::min(trip->size(), last), reversed}; }
    [[nodiscard]] int size() const { return last - first + 1; }
    /// The arc that is driven at this offset from the segment's start.
    [[nodiscard]] Arc arc(int offset) const {
        return reversed ? reverseOf(trip->arc(last - offset)) : trip->arc(first + offset);
    }
};

/// From the depot to `position`.
[[nodiscard]] inline Segment upTo(const WorkingTrip& trip, int position) {
    return {&trip, 0, position};
}
/// From `position` to the depot.
[[nodiscard]] inline Segment onFrom(const WorkingTrip& trip, int position) {
    return {&trip, position, trip.size() + 1};
}

} // namespace scarp
