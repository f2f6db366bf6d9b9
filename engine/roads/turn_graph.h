#pragma once

#include "engine/roads/graph.h"
#include "engine/roads/terminals.h"

namespace scarp {

/// A graph in which every path obeys a network's turn rules and pays for its turns.
///
/// A lane is a link in one direction, with as much of the way there as some restriction needs to know. Most links
/// have one lane for each direction, and those come first. Lane i is the edge from vertex 2i to vertex 2i + 1, and all
/// other edges are turns. After the lanes come two vertices for each of the terminals' nodes: where a vehicle
/// leaves it, and where it reaches it. Both are free in any direction.
[[nodiscard]] Graph expandTurns(const Network& network, const RoadAccess& access, const Terminals& terminals);

} // namespace scarp
