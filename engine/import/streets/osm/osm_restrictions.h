#pragma once

#include "engine/import/streets/osm/osm_data.h"

namespace scarp::osm {

/// Adds the file's turn restrictions to the network that was made from it, and warns of those that make no sense.
void addRestrictions(const Data& data, Network& network);

} // namespace scarp::osm
