#pragma once

#include "engine/roads/network.h"

#include <stop_token>

namespace scarp {

/// Where to draw a network.
struct Layout {
    /// True if the positions were made up from road distances.
    bool schematic = false;
    std::vector<Point> nodes;
    /// Each link's course from `from` to `to`, both ends included.
    std::vector<std::vector<Point>> links;
};

/// Uses the network's own geometry if it has one. Otherwise it places nodes so that straight lines match road
/// distances as well as they can, the same way every time. Throws Stopped on request.
[[nodiscard]] Layout layOut(const Network& network, const std::stop_token& stop = {});

} // namespace scarp
