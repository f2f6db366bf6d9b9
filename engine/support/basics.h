#pragma once

#include <cstdint>
#include <iterator>
#include <utility>

namespace scarp {

/// A sum of costs in internal units: the user's units times Network::costScale.
using Cost = std::int64_t;

/// The cost of one link or one shortest path. Four of them can be added without overflow.
using Distance = std::int32_t;

/// A container's size as the signed type that every index here has.
template <class Container> [[nodiscard]] constexpr int sizeOf(const Container& container) {
    return static_cast<int>(std::size(container));
}

} // namespace scarp
