#pragma once

#include "ui/drawing/map/map_scene.h"

namespace scarp {

/// For each link, whether it is part of a small, round ring of one-way links. Going by shape needs no tag in the
/// source.
[[nodiscard]] std::vector<bool> roundaboutLinks(const MapScene& scene);

} // namespace scarp
