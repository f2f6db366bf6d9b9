#pragma once

#include "engine/import/columns.h"
#include "engine/import/osm/osm_data.h"

/// What OpenStreetMap's tags mean for a lorry. Conditions on the time of day are not read.
namespace scarp::osm {

/// Whether the way is a road at all, open or not.
[[nodiscard]] bool isRoad(const Tags& way);
/// The directions in which the lorry may drive a road; nothing if it is closed to it.
[[nodiscard]] std::optional<Traffic> trafficOn(const Tags& way, const ImportOptions& options);
/// False for a tunnel or a motor road, where nobody lives whatever the class.
[[nodiscard]] bool mayHaveHouses(const Tags& way);
[[nodiscard]] bool blocksLorry(const Tags& barrier, const ImportOptions& options);

enum class RestrictionKind { none, no, only };
/// `none` if the lorry is exempt, or the value is unknown.
[[nodiscard]] RestrictionKind restrictionKind(const Tags& relation);

} // namespace scarp::osm
