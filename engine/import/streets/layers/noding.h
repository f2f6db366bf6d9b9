#pragma once

#include "engine/import/streets/street_map.h"

#include <array>

namespace scarp {

/// In metres. Ends with the same node id that are further apart than this have a wrong id.
inline constexpr double kNodeReach = 30;

/// A street as it was drawn: without junctions, and with no ids on its vertices.
struct DrawnLine {
    struct End {
        /// The file's own id of the junction, if it has one.
        std::string node;
        /// Ends meet only if they agree in both: the level that the file gives the end, and that of a bridge which
        /// carries on here above another street.
        int level = 0;
        int flyover = 0;
    };

    Street street;
    /// Of its span above or below the ground, for a bridge or a tunnel.
    int level = 0;
    std::array<End, 2> ends;
    /// A vertex that it shares with another such line on its level is a junction.
    bool meetsAtVertices = false;
};

/// A gate or the like, on a vertex.
struct PlaceRules {
    LatLon place;
    std::vector<RoadRule> rules;
};

struct Drawing {
    std::vector<DrawnLine> lines;
    std::vector<PlaceRules> barriers;
    /// In metres.
    double tolerance = 1;
    /// Every shared vertex was a node of the map, so an end meets it whatever the levels.
    bool fromNodes = false;
    /// Junctions take the ids of the ends. Otherwise they are numbered from 1.
    bool namesJunctions = false;
};

/// Finds the junctions, and cuts the lines into streets between them.
///
/// Ends with node ids meet by those. Others meet within the tolerance of each other, or of the middle of a line on the
/// same level. Lines that merely cross stay apart, as a bridge must.
void joinLines(Drawing drawing, const ReadRequest& request, StreetMap& map);

} // namespace scarp
