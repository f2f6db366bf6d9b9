// Depots and unloading sites.
#include "ui/drawing/layers/map_layer.h"

namespace scarp {
namespace {

void drawTerminals(MapCanvas& map) {
    const double size = map.style.lettering ? 8 : 5.5;
    const QPolygonF house({{0, -1.25}, {1, -0.3}, {1, 0.95}, {-1, 0.95}, {-1, -0.3}});
    const QPolygonF skip({{-1.25, -0.8}, {1.25, -0.8}, {0.7, 0.85}, {-0.7, 0.85}});
    for (const SiteIndex site : map.scene.terminals()) {
        const QPointF at = map.view.node(map.scene.fleet().nodeOfSite(site));
        map.painter.setPen(QPen(map.inks.blank, 1.5));
        map.painter.setBrush(map.inks.ink);
        map.painter.drawPolygon(QTransform(size, 0, 0, size, at.x(), at.y()).map(site < 0 ? house : skip));
        map.labels.space().addSpot(at, 2 * size, LabelSpace::Cover::mark);
    }
}

void labelTerminals(MapCanvas& map) {
    const Fleet& fleet = map.scene.fleet();
    for (const SiteIndex site : map.scene.terminals()) {
        map.pinBox(Wording(map.scene.scenario()).siteName(fleet, site), map.inks.ink,
                   {map.view.node(fleet.nodeOfSite(site)), 6});
    }
}

} // namespace

MapLayer terminalsLayer() {
    return {.name = "terminals", .draw = drawTerminals, .label = labelTerminals};
}

} // namespace scarp
