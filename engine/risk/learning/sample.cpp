#include "engine/risk/learning/sample.h"

#include <algorithm>
#include <cassert>
#include <cmath>

namespace scarp {

Sample::Sample(std::vector<double> values) : values_(std::move(values)) {
    assert(!values_.empty());
    std::ranges::sort(values_);
}

double Sample::quantile(double probability) const {
    const double place = probability * (size() - 1);
    const int below = static_cast<int>(place);
    return std::lerp(values_[below], values_[std::min(below + 1, size() - 1)], place - below);
}

double Sample::robustSd() const {
    constexpr double kNormalQuartileRange = 1.349;
    return (quantile(0.75) - quantile(0.25)) / kNormalQuartileRange;
}

} // namespace scarp
