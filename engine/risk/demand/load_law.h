#pragma once

#include <cmath>
#include <numbers>

namespace scarp {

/// The law of a load, given the day's factor: normal, with the sums of its tasks' means and variances. Formulas, search
/// and finishing times all take it from here.

/// A load this many standard deviations under the capacity counts as safe. The chance left is 6e-16.
inline constexpr double kSafeDeviations = 8;

[[nodiscard]] inline double normalTail(double z) {
    return 0.5 * std::erfc(z / std::numbers::sqrt2);
}

[[nodiscard]] inline double normalDensity(double z) {
    return std::exp(-z * z / 2) / std::sqrt(2 * std::numbers::pi);
}

/// normalTail() from a table, for the search's inner loops. It takes z within ±kSafeDeviations.
class TabulatedTail {
public:
    TabulatedTail();

    [[nodiscard]] double operator()(double z) const {
        const double at = (z + kSafeDeviations) * kSteps;
        const int cell = static_cast<int>(at);
        return cells_[cell] + (at - cell) * (cells_[cell + 1] - cells_[cell]);
    }

private:
    /// For each standard deviation. The error is about 1e-7, and the table fits the processor's second cache.
    static constexpr int kSteps = 512;

    const double* cells_;
};

/// Whether chance alone cannot take something across a bound that is `room` away from its mean.
[[nodiscard]] inline bool isCertain(double room, double variance, double deviationsSquared) {
    return room * room >= deviationsSquared * variance;
}

/// The chance that a normal quantity exceeds its mean by more than `room`.
template <class Tail = double (*)(double)>
[[nodiscard]] double chanceOfExceeding(double room, double variance,
                                       double deviationsSquared = kSafeDeviations * kSafeDeviations,
                                       Tail tail = normalTail) {
    if (isCertain(room, variance, deviationsSquared)) {
        return room >= 0 ? 0 : 1;
    }
    return tail(room / std::sqrt(variance));
}

} // namespace scarp
