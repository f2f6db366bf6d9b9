// The work that no plan can serve.
#include "ui/drawing/layers/map_layer.h"

namespace scarp {
namespace {

void drawUnserved(MapCanvas& map) {
    map.painter.setPen(QPen(map.inks.risk, map.streetWidth() + 1, Qt::DotLine));
    for (const UnservedPlace& unserved : map.scene.servable().unserved) {
        map.outline(unserved.place);
    }
    if (!map.scene.servable().unserved.empty()) {
        map.addKeyLine(MapLayer::tr("Cannot be served"), QPen(map.inks.risk, 3, Qt::DotLine));
    }
}

} // namespace

MapLayer unservedLayer() {
    return {.name = "unserved", .draw = drawUnserved};
}

} // namespace scarp
