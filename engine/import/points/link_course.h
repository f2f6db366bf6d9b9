#pragma once

#include "engine/roads/network.h"

namespace scarp {

/// From the link's `from` to its `to`. The network must have geometry.
[[nodiscard]] std::vector<Point> courseOf(const Network& network, const Link& link);
[[nodiscard]] double lengthAlong(const std::vector<Point>& course);

/// A junction to be made on a link, so far along its course.
struct NewJunction {
    double along = 0;
    std::string id;
};

/// Cuts the link at each of these, which are in order. They are moved a little where they would touch each other or an
/// end. Returns the pieces in order, the first of which is the link itself; each later one starts at a new junction.
std::vector<LinkIndex> cutAlong(Network& network, LinkIndex link, std::vector<NewJunction> junctions);

} // namespace scarp
