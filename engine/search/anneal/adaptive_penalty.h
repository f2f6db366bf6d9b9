#pragma once

#include <algorithm>
#include <cmath>

namespace scarp {

/// A penalty that rises while its constraint is broken too often, and otherwise falls.
class AdaptivePenalty {
public:
    AdaptivePenalty(double natural, double lowestShare, double learnt)
        : lowest_(natural * lowestShare), highest_(natural * kHighestShare), value_(learnt > 0 ? learnt : natural) {}

    [[nodiscard]] double value() const { return value_; }

    void update(int stepsWithin, int steps) {
        value_ = std::clamp(value_ * std::exp(kPace * (kShareWithin * steps - stepsWithin)), lowest_, highest_);
    }
    void keepUnder(double highest) { value_ = std::min(value_, highest); }

private:
    /// The share of steps that should keep the constraint. More finds valid plans oftener, but crosses fewer barriers.
    static constexpr double kShareWithin = 0.4;
    /// A faster change makes the search swing between the two sides of the constraint.
    static constexpr double kPace = 0.001;
    /// Of the natural penalty. Beyond it, rounding in the penalty would drown the cost.
    static constexpr double kHighestShare = 1e6;

    double lowest_;
    double highest_;
    double value_;
};

} // namespace scarp
