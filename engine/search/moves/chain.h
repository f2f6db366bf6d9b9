#pragma once

#include "engine/search/moves/mover.h"

namespace scarp {

/// Some gaps of one or two trips, cut open and linked anew. Each cut has two sides: 2 × cut at the stop before it,
/// and one more at the stop after it.
class Chain {
public:
    static constexpr int kMostCuts = 8;
    using Gap = DayPlan::Place;
    using Side = int;

    /// A trip's new contents, for a Mover.
    struct Draft : Rebuild<std::span<const Segment>> {
        Totals known;

        [[nodiscard]] const Totals& totals(const Scorer& /*scorer*/) const { return known; }
    };

    explicit Chain(DayPlan& plan) : plan_(plan) {}

    [[nodiscard]] int cutCount() const { return count_; }
    [[nodiscard]] Gap gapOf(Side side) const { return cuts_[side / 2]; }
    [[nodiscard]] int positionOf(Side side) const { return gapOf(side).position + side % 2; }
    [[nodiscard]] int firstTrip() const { return cuts_[0].trip; }
    /// -1 while all cuts are in one trip.
    [[nodiscard]] int secondTrip() const { return secondCut_ < count_ ? cuts_[secondCut_].trip : -1; }

    [[nodiscard]] bool allows(Gap gap) const {
        const auto same = [gap](Gap cut) { return cut.position == gap.position && cut.trip == gap.trip; };
        return (gap.trip == firstTrip() || secondCut_ >= count_ || gap.trip == secondTrip()) &&
               std::none_of(cuts_.begin(), cuts_.begin() + count_, same);
    }
    /// Returns the side before it.
    Side cut(Gap gap) {
        if (secondCut_ >= count_) {
            secondCut_ = count_ > 0 && gap.trip != firstTrip() ? count_ : kMostCuts;
        }
        cuts_[count_] = gap;
        return 2 * count_++;
    }
    /// Forgets all but so many cuts.
    void keep(int cuts) { count_ = cuts; }
    void link(Side one, Side other) {
        mates_[one] = other;
        mates_[other] = one;
    }

    /// Follows the links, which every side must have. False if some stretches form loops that no trip reaches.
    bool trace();
    /// After trace(): the stretches of the one loop; none if there are several.
    [[nodiscard]] std::span<const Segment> loop();
    /// After trace(): what the stretches that are now driven backwards cost more.
    [[nodiscard]] Cost riseByTurning() const { return riseByTurning_; }
    [[nodiscard]] std::span<const Segment> segmentsOf(int index) const {
        return {segments_.data() + starts_[index], segments_.data() + starts_[index + 1]};
    }
    /// After trace(): of the first or the second trip.
    [[nodiscard]] Draft draft(int index) const;

private:
    /// For the depot at a trip's start and at its end.
    static constexpr Side kDepot = -1;

    /// Appends the stretch that a side leads into, and returns the side at its other end.
    Side follow(Side side);
    void followToDepot(Side side);
    void append(const Segment& segment);

    DayPlan& plan_;
    std::array<Gap, kMostCuts> cuts_;
    int count_ = 0;
    /// The first that is in another trip than cut 0.
    int secondCut_ = kMostCuts;
    std::array<Side, 2 * kMostCuts> mates_{};

    /// For each side, that at the other end of its stretch.
    std::array<Side, 2 * kMostCuts> across_{};
    std::uint32_t sidesPassed_ = 0;
    std::array<Segment, kMostCuts + 2> segments_{};
    int segmentCount_ = 0;
    std::array<int, 3> starts_{};
    Cost riseByTurning_ = 0;
};

} // namespace scarp
