#pragma once

#include <limits>

namespace scarp {

inline constexpr double kNoCeiling = std::numeric_limits<double>::infinity();

/// What the search pays for each unit of overload and of excess over the limit, and for each second past a shift or a
/// deadline.
struct Penalties {
    double overload = 0;
    double excess = 0;
    double lateness = 0;

    double tardiness = 0;
    /// With a fixed number of crews, a day is priced by its length to the power of 2 to this.
    int squarings = 2;
};

} // namespace scarp
