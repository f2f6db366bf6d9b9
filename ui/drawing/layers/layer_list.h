#pragma once

#include "ui/drawing/layers/map_layer.h"

namespace scarp {

/// A layer, and its place among the others wherever that is not the order of drawing. The lowest comes first.
struct ListedLayer {
    static constexpr int kLast = 1000;

    MapLayer layer;
    /// Labels that are placed first get the room.
    int labels = kLast;
    int key = kLast;
    int menu = kLast;
};

/// In the order of drawing, from the bottom.
[[nodiscard]] const std::vector<ListedLayer>& mapLayers();
/// In the order of one of their places.
[[nodiscard]] std::vector<const MapLayer*> mapLayersBy(int ListedLayer::*place);
/// Those that the user can hide, in the menu's order.
[[nodiscard]] std::vector<const MapLayer*> switchedMapLayers();
[[nodiscard]] QStringList namesOfSwitchedLayers();

} // namespace scarp
