// What keeps the lorry out, as a map shows it on request.
#include "ui/drawing/map/map_symbols.h"
#include "ui/map/map_view.h"

namespace scarp {

void MapView::showParts(const RoadParts& parts, const QRectF& world) {
    showSelection({parts.links.begin(), parts.links.end()}, {parts.nodes.begin(), parts.nodes.end()});
    reveal(world);
}

void MapView::showObstacles(bool shown) {
    showsObstacles_ = shown;
    update();
}

void MapView::paintObstacles(QPainter& painter) const {
    if (!showsObstacles_) {
        return;
    }
    const MapProjection view = projection();
    painter.setPen(QPen(scheme().faintInk, 1.5, Qt::DashLine));
    for (LinkIndex link = 0; link < sizeOf(scene_->network().links); ++link) {
        if (view.frames(link) && !scene_->isRoad(link)) {
            painter.drawPolyline(view.link(link));
        }
    }
    for (const NodeIndex node : barriersOf(scene_->network())) {
        if (scene_->servable().access.stopsAt(node)) {
            drawClosedSymbol(painter, scheme(), view.node(node));
        } else {
            painter.setPen(QPen(scheme().ink, 1.5));
            painter.setBrush(scheme().paper);
            painter.drawEllipse(view.node(node), 4, 4);
        }
    }
}

} // namespace scarp
