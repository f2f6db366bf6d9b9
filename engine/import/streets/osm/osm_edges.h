#pragma once

#include "engine/import/streets/osm/osm_data.h"

#include <unordered_set>

namespace scarp::osm {

/// The nodes at which a road leaves the extract: beside a node that is missing, or at a way's end beyond the file's
/// bounds. Where ways were clipped to the bounds, an end within a step of them counts too.
[[nodiscard]] std::unordered_set<Id> nodesAtEdge(const Data& data);

} // namespace scarp::osm
