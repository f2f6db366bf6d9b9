// Addresses that were put on no street, until there is a plan.
#include "ui/drawing/layers/map_layer.h"

namespace scarp {
namespace {

void drawUnplaced(MapCanvas& map) {
    if (!map.network.points || !map.overlay.trips.empty() || !map.style.layers.shows(kPointsLayer)) {
        return;
    }
    const auto cross = [&map](QPointF at) {
        map.painter.setPen(QPen(map.inks.risk, 1.5));
        for (const QPointF arm : {QPointF(3, 3), QPointF(3, -3)}) {
            map.painter.drawLine(at - arm, at + arm);
        }
    };
    bool anyDrawn = false;
    for (const Remark& point : map.network.points->unplaced) {
        if (point.place) {
            cross(map.view.point(MapScene::onScreen(*point.place)));
            anyDrawn = true;
        }
    }
    if (anyDrawn) {
        map.addKeySymbol(MapLayer::tr("Point not placed"), cross);
    }
}

} // namespace

MapLayer unplacedLayer() {
    return {.name = "unplaced", .draw = drawUnplaced};
}

} // namespace scarp
