#pragma once

#include "engine/import/street_map.h"

namespace scarp {

/// A street as it was drawn: without junctions, and with no ids on its vertices.
struct DrawnLine {
    Street street;
    /// Above or below the ground, for a bridge or a tunnel.
    int level = 0;
};

/// Finds the junctions, and cuts the lines into streets between them.
///
/// Ends within the tolerance of each other are joined, and so is an end that touches the middle of another line on
/// the same level. Lines that merely cross stay apart, as a bridge must; with the option joinCrossings they are
/// joined where both have a vertex. Junctions are numbered from 1.
void joinLines(std::vector<DrawnLine> lines, const ReadRequest& request, StreetMap& map);

} // namespace scarp
