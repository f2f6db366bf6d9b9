#include "ui/drawing/layers/map_painter.h"

#include "ui/drawing/layers/layer_list.h"

namespace scarp {
namespace {

/// Returns the key.
std::vector<MapFurniture::KeyEntry> drawLayers(MapCanvas& map) {
    std::map<int, std::vector<MapFurniture::KeyEntry>> placed;
    for (const ListedLayer& listed : mapLayers()) {
        if (listed.layer.draw != nullptr && map.style.layers.shows(listed.layer.name)) {
            map.painter.save();
            listed.layer.draw(map);
            map.painter.restore();
            std::ranges::move(map.key, std::back_inserter(placed[listed.key]));
            map.key.clear();
        }
    }
    std::vector<MapFurniture::KeyEntry> key;
    for (auto& [place, entries] : placed) {
        std::ranges::move(entries, std::back_inserter(key));
    }
    return key;
}

void labelLayers(MapCanvas& map) {
    for (const MapLayer* layer : mapLayersBy(&ListedLayer::labels)) {
        if (layer->label != nullptr && map.style.layers.shows(layer->name)) {
            layer->label(map);
        }
    }
    map.labels.paint(map.painter, map.inks);
}

QStringList creditsOfLayers(const MapCanvas& map) {
    QStringList credits;
    for (const ListedLayer& listed : mapLayers()) {
        if (listed.layer.credit != nullptr && map.style.layers.shows(listed.layer.name)) {
            credits.append(listed.layer.credit(map));
        }
    }
    return credits << map.style.credit;
}

} // namespace

void paintMap(QPainter& painter, const MapProjection& view, const PlanOverlay& overlay, const MapStyle& style) {
    MapCanvas map{painter, view, overlay, style};
    painter.save();
    painter.setClipRect(view.frame());
    painter.setRenderHint(QPainter::Antialiasing);
    const std::vector<MapFurniture::KeyEntry> key = drawLayers(map);
    const MapFurniture furniture(view, painter.font(), style.units, style.lettering, creditsOfLayers(map));
    if (style.lettering) {
        furniture.reserve(map.labels.space());
        labelLayers(map);
    }
    furniture.paint(painter, map.inks, key);
    painter.restore();
}

} // namespace scarp
