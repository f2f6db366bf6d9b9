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
    /// These two are as in a Leeway.
    int squarings = 2;
    double grace = 0;
    /// Shared junctions and streets cost so many times their price, which keeps borders from melting in the heat.
    double sharing = 1;
};

} // namespace scarp
