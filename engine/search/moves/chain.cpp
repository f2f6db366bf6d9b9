#include "engine/search/moves/chain.h"

#include <bit>

namespace scarp {

inline void Chain::append(const Segment& segment) {
    segments_[segmentCount_++] = segment;
    if (segment.reversed) {
        const WorkingTrip::Prefix& first = segment.trip->prefixes[segment.first];
        const WorkingTrip::Prefix& last = segment.trip->prefixes[segment.last];
        riseByTurning_ += last.reverseCost - first.reverseCost - (last.cost - first.cost);
    }
}

inline Chain::Side Chain::follow(Side side) {
    const WorkingTrip& trip = plan_.trip(gapOf(side).trip);
    const Side other = across_[side];
    const bool backwards = side % 2 == 0;
    const int far = other != kDepot ? positionOf(other) : backwards ? 0 : trip.size() + 1;
    append(backwards ? Segment{&trip, far, positionOf(side), true} : Segment{&trip, positionOf(side), far});
    sidesPassed_ |= 1U << side | 1U << (other != kDepot ? other : side);
    return other;
}

void Chain::followToDepot(Side side) {
    const WorkingTrip& trip = plan_.trip(gapOf(side).trip);
    append(side % 2 == 0 ? upTo(trip, positionOf(side)) : onFrom(trip, positionOf(side)).backwards());
    sidesPassed_ |= 1U << side;
    while (side != kDepot) {
        side = follow(mates_[side]);
    }
}

bool Chain::trace() {
    constexpr int kCutBits = 4;
    constexpr int kTripShift = 24;
    static_assert(kMostCuts <= 1 << kCutBits && limits::kTasks < 1 << (kTripShift - kCutBits));
    std::array<int, kMostCuts> order{};
    for (int cut = 0; cut < count_; ++cut) {
        const int key =
            (cuts_[cut].trip != firstTrip() ? 1 << kTripShift : 0) + (cuts_[cut].position << kCutBits) + cut;
        int at = cut;
        for (; at > 0 && order[at - 1] > key; --at) {
            order[at] = order[at - 1];
        }
        order[at] = key;
    }
    const auto sideBefore = [&](int rank) { return 2 * (order[rank] % (1 << kCutBits)); };
    int firstOfSecond = 0;
    across_[sideBefore(0)] = across_[sideBefore(count_ - 1) + 1] = kDepot;
    for (int rank = 1; rank < count_; ++rank) {
        const bool sameTrip = order[rank] >> kTripShift == order[rank - 1] >> kTripShift;
        across_[sideBefore(rank)] = sameTrip ? sideBefore(rank - 1) + 1 : kDepot;
        across_[sideBefore(rank - 1) + 1] = sameTrip ? sideBefore(rank) : kDepot;
        firstOfSecond = sameTrip ? firstOfSecond : rank;
    }

    sidesPassed_ = 0;
    segmentCount_ = 0;
    riseByTurning_ = 0;
    std::ignore = plan_.withPrefixes(firstTrip());
    if (firstOfSecond > 0) {
        std::ignore = plan_.withPrefixes(secondTrip());
    }
    followToDepot(sideBefore(0));
    starts_[1] = segmentCount_;
    if (firstOfSecond > 0) {
        const Side start = sideBefore(firstOfSecond);
        followToDepot((sidesPassed_ >> start & 1U) == 0 ? start : sideBefore(count_ - 1) + 1);
    }
    starts_[2] = segmentCount_;
    return std::popcount(sidesPassed_) == 2 * count_;
}

std::span<const Segment> Chain::loop() {
    // It is followed from a side after a cut, so that it keeps its direction where it can.
    constexpr std::uint32_t kSidesAfterCuts = 0xaaaaaaaaU;
    const Side first = std::countr_zero(~sidesPassed_ & kSidesAfterCuts);
    for (Side side = mates_[follow(first)]; side != first;) {
        side = mates_[follow(side)];
    }
    return {segments_.data() + starts_[2],
            std::popcount(sidesPassed_) == 2 * count_ ? static_cast<std::size_t>(segmentCount_ - starts_[2]) : 0};
}

Chain::Draft Chain::draft(int index) const {
    const Rebuild<std::span<const Segment>> rebuild{index == 0 ? firstTrip() : secondTrip(), segmentsOf(index)};
    return {rebuild, rebuild.totals(*plan_.trip(rebuild.trip).scorer)};
}

} // namespace scarp
