#pragma once

#include "engine/import/columns.h"
#include "engine/import/osm/osm_data.h"

/// What OpenStreetMap's tags mean for a lorry. Conditions on the time of day are not read.
namespace scarp::osm {

/// Whether the way is a road at all, open or not.
[[nodiscard]] bool isRoad(const Tags& way);
struct RoadFacts {
    Traffic traffic = Traffic::bothWays;
    std::vector<RoadRule> rules;
};
[[nodiscard]] RoadFacts factsOf(const Tags& way);
/// False for a tunnel or a motor road, where nobody lives whatever the class.
[[nodiscard]] bool mayHaveHouses(const Tags& way);
[[nodiscard]] std::vector<RoadRule> rulesAt(const Tags& barrier);

enum class RestrictionKind { none, no, only };
/// `none` if the lorry is exempt, or the value is unknown.
[[nodiscard]] RestrictionKind restrictionKind(const Tags& relation);

} // namespace scarp::osm
