#pragma once

#include "engine/roads/backdrop.h"

namespace scarp::osm {

/// The water on the right of a coast's lines, out to the edge of a box that holds them and the town. Where a line ends
/// far from that edge, it is not known which side the town is on, so the result is just the lines.
[[nodiscard]] Backdrop::Shape seaBeside(std::vector<Backdrop::Line> coast, Backdrop::Box town);

} // namespace scarp::osm
