// Water, parks and buildings, or a picture, beneath the streets.
#include "ui/drawing/layers/map_layer.h"

namespace scarp {
namespace {

bool hasBackdrop(const MapScene& scene) {
    return scene.backdrop() != nullptr;
}

void drawScenery(MapCanvas& map) {
    drawBackdrop(map.painter, map.view, map.style.layers, map.inks);
}

QString creditScenery(const MapCanvas& map) {
    return backdropCredit(map.scene, map.style.layers);
}

} // namespace

MapLayer backdropLayer() {
    return {.name = kBackdropLayer,
            .title = QT_TRANSLATE_NOOP("MapLayer", "&Backdrop"),
            .occursIn = hasBackdrop,
            .draw = drawScenery,
            .credit = creditScenery};
}

} // namespace scarp
