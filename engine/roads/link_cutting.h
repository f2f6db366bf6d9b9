#pragma once

#include "engine/roads/road_access.h"

namespace scarp {

/// A link keeps its index and its id for the part from its `from`, and the rest becomes a new link at the end.
struct Cut {
    LinkIndex link = 0;
    LinkIndex rest = 0;
    /// Of the link's length, costs and demand, that stayed with it.
    double share = 0;
};

/// Cuts a link at one of its side nodes. Turn restrictions follow. The network must have geometry.
Cut cutAtSideNode(Network& network, LinkIndex link, int sideNode);

/// Whether cutForVehicle() has anything to do.
[[nodiscard]] bool needsCuts(const Network& network, const RoadAccess& access, std::span<const NodeIndex> terminals);

/// Makes a junction of each side node at which the vehicle is stopped, can turn into another road, or has a terminal.
/// `access` is that to the network before the cuts.
std::vector<Cut> cutForVehicle(Network& network, const RoadAccess& access, std::span<const NodeIndex> terminals);

/// Makes the cuts, in the same order, by which `later` came from this network.
std::vector<Cut> repeatCuts(Network& network, const Network& later);

} // namespace scarp
