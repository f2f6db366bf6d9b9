// Where streets were cut, split or closed, until there is a plan.
#include "ui/drawing/layers/map_layer.h"

namespace scarp {
namespace {

void drawRemarks(MapCanvas& map) {
    if (!map.overlay.trips.empty() || map.scene.servable().remarks.empty()) {
        return;
    }
    const auto ring = [&map](QPointF at) {
        map.painter.setPen(QPen(map.inks.extraMoves(1).darker(120), 1.5));
        map.painter.setBrush(map.inks.blank);
        map.painter.drawEllipse(at, 3, 3);
    };
    for (const Remark& remark : map.scene.servable().remarks) {
        if (remark.place) {
            ring(map.view.point(MapScene::onScreen(*remark.place)));
        }
    }
    map.addKeySymbol(MapLayer::tr("Cut, split or closed"), ring);
}

} // namespace

MapLayer remarksLayer() {
    return {.name = "remarks", .draw = drawRemarks};
}

} // namespace scarp
