#pragma once

#include "engine/support/random.h"

#include <boost/random/normal_distribution.hpp>

#include <cmath>

namespace scarp {

/// Draws from a gamma law by the method of Marsaglia and Tsang, which is several times faster than Boost's.
class GammaDraws {
public:
    GammaDraws(double shape, double scale)
        : inverseShape_(shape < 1 ? 1 / shape : 0), d_((shape < 1 ? shape + 1 : shape) - 1.0 / 3),
          c_(1 / std::sqrt(9 * d_)), scale_(scale) {}

    [[nodiscard]] double operator()(Random& random) const {
        constexpr double kSqueeze = 0.0331;
        for (;;) {
            const double z = boost::random::normal_distribution<double>()(random);
            const double root = 1 + c_ * z;
            const double cube = root * root * root;
            const double chance = 1 - random.uniform();
            if (root > 0 && (chance < 1 - kSqueeze * z * z * z * z ||
                             std::log(chance) < z * z / 2 + d_ * (1 - cube + std::log(cube)))) {
                return scale_ * d_ * cube * (inverseShape_ > 0 ? std::pow(1 - random.uniform(), inverseShape_) : 1);
            }
        }
    }

private:
    /// A shape under 1 is drawn as one more, and then brought down. Otherwise 0.
    double inverseShape_;
    double d_;
    double c_;
    double scale_;
};

} // namespace scarp
