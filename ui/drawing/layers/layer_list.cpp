#include "ui/drawing/layers/layer_list.h"

namespace scarp {

// NOLINTBEGIN(readability-redundant-declaration): only a unity build has seen the definitions already.
MapLayer areasLayer();
MapLayer backdropLayer();
MapLayer checkpointsLayer();
MapLayer closuresLayer();
MapLayer detoursLayer();
MapLayer dimmedTripsLayer();
MapLayer fillUpsLayer();
MapLayer marksLayer();
MapLayer missingLayer();
MapLayer namesLayer();
MapLayer pointsLayer();
MapLayer quantitiesLayer();
MapLayer remarksLayer();
MapLayer serviceLayer();
MapLayer streetsLayer();
MapLayer terminalsLayer();
MapLayer travelLayer();
MapLayer unplacedLayer();
MapLayer unservedLayer();
// NOLINTEND(readability-redundant-declaration)

const std::vector<ListedLayer>& mapLayers() {
    static const std::vector<ListedLayer> layers{
        {.layer = backdropLayer(), .menu = 30},
        {.layer = marksLayer()},
        {.layer = streetsLayer(), .key = 50},
        {.layer = closuresLayer(), .key = 90},
        {.layer = missingLayer(), .key = 40},
        {.layer = unservedLayer(), .key = 100},
        {.layer = quantitiesLayer(), .key = 10},
        {.layer = areasLayer(), .labels = 20},
        {.layer = dimmedTripsLayer()},
        {.layer = travelLayer(), .key = 30, .menu = 10},
        {.layer = serviceLayer(), .labels = 50, .key = 20},
        {.layer = pointsLayer(), .menu = 40},
        {.layer = detoursLayer(), .key = 70},
        {.layer = remarksLayer(), .key = 110},
        {.layer = unplacedLayer(), .key = 120},
        {.layer = terminalsLayer(), .labels = 10},
        {.layer = checkpointsLayer(), .labels = 40, .key = 80},
        {.layer = fillUpsLayer(), .labels = 30, .key = 60},
        {.layer = namesLayer(), .labels = 60, .menu = 20},
    };
    return layers;
}

std::vector<const MapLayer*> mapLayersBy(int ListedLayer::*place) {
    std::multimap<int, const MapLayer*> placed;
    for (const ListedLayer& listed : mapLayers()) {
        placed.emplace(listed.*place, &listed.layer);
    }
    std::vector<const MapLayer*> layers;
    std::ranges::transform(placed, std::back_inserter(layers), [](const auto& entry) { return entry.second; });
    return layers;
}

std::vector<const MapLayer*> switchedMapLayers() {
    std::vector<const MapLayer*> layers = mapLayersBy(&ListedLayer::menu);
    std::erase_if(layers, [](const MapLayer* layer) { return layer->title == nullptr; });
    return layers;
}

QStringList namesOfSwitchedLayers() {
    QStringList names;
    std::ranges::transform(switchedMapLayers(), std::back_inserter(names), &MapLayer::name);
    return names;
}

} // namespace scarp
