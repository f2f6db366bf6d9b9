#pragma once

#include <algorithm>
#include <limits>

namespace scarp {

/// The time of some stops in a row, in a form that joins in constant time (Vidal and others, 2013).
///
/// A vehicle that comes too late to a stop is set back to the latest time allowed, and `warp` adds up those steps.
struct TimeSpan {
    /// The least, with any waiting.
    double duration = 0;
    double warp = 0;
    /// An earlier start than the first adds waiting, and a later one than the second adds warp.
    double earliest = 0;
    double latest = std::numeric_limits<double>::infinity();
};

[[nodiscard]] inline TimeSpan join(const TimeSpan& first, double travelSeconds, const TimeSpan& second) {
    const double arrival = first.duration - first.warp + travelSeconds;
    const double wait = std::max(0.0, second.earliest - arrival - first.latest);
    const double warp = std::max(0.0, first.earliest + arrival - second.latest);
    return {first.duration + travelSeconds + wait + second.duration, first.warp + warp + second.warp,
            std::max(second.earliest - arrival, first.earliest) - wait,
            std::min(second.latest - arrival, first.latest) + warp};
}

} // namespace scarp
