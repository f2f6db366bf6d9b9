#pragma once

#include "engine/roads/network.h"

/// These choose among the nodes of the largest part of the network in which a vehicle can get from anywhere to
/// anywhere, so never on an island or in a one-way trap. They throw InputError if there is no such node.
namespace scarp {

/// `positions` has one for each node.
[[nodiscard]] NodeIndex depotNear(const Network& network, const VehicleSize& size, const std::vector<Point>& positions,
                                  Point place);
/// The network must have geometry.
[[nodiscard]] NodeIndex depotNear(const Network& network, const VehicleSize& size, Point place);
/// A junction in the middle of the streets to be served.
[[nodiscard]] NodeIndex centralDepot(const Network& network, const VehicleSize& size);

} // namespace scarp
