#pragma once

#include "engine/import/streets/layers/noding.h"

/// What is done to a layer's lines once their junctions are known.
namespace scarp {

/// Adds a street to the map for each piece of a line between vertices with ids. Roads and barriers that are nothing to
/// a vehicle of this size give only side nodes, so that they do not chop streets into more tasks.
void cutAtJunctions(std::vector<DrawnLine>& lines, const VehicleSize& size, StreetMap& map);

/// Makes one street of those that lie on top of each other, whichever way they are drawn. It has the class that is
/// `served` if either has, and their demand once if they agree on it, or else the sum.
void mergeTwins(StreetMap& map, const QStringList& served);

/// A line that stops just short of another.
struct Gap {
    std::string sourceId;
    LatLon place;
    double metres = 0;
};

/// The gaps that keep parts of the network apart, and unless `islandsOnly` those between two dead ends as well.
[[nodiscard]] std::vector<Gap> findGaps(const std::vector<Street>& streets, bool islandsOnly);

} // namespace scarp
