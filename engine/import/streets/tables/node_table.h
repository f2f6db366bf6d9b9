#pragma once

#include "engine/import/streets/network_format.h"

namespace scarp {

/// Gives the network's nodes their positions from the table in the option nodeFile.
///
/// Latitudes and longitudes, or x and y with the option crs, put the network on the ground. Other x and y only
/// shape the drawing. If the table lacks a node, the network stays a schematic, with a warning.
void placeNodes(Network& network, const ReadRequest& request);

} // namespace scarp
