#include "ui/sheets/sheet_context.h"

namespace scarp {
namespace {

void drawRule(QPainter& painter, const QRectF& frame) {
    painter.setPen(QPen(colours::kLight.streetToServe, 1));
    painter.setBrush(Qt::NoBrush);
    painter.drawRect(frame);
}

} // namespace

QString SheetContext::titleOf(const PlanReport& report) const {
    const QString network = Wording::networkTitle(prepared.network());
    return network.isEmpty() ? Wording::planName(report)
                             : Wording::tr("%1: %2").arg(network, Wording::planName(report));
}

void SheetContext::drawMap(const QRectF& frame, const QRectF& world, const PlanOverlay& overlay, MapStyle style) const {
    QPainter& painter = pages.painter();
    style.units = units;
    style.layers = layers;
    const MapProjection view(scene, fitting(world, mapInterior(frame, style.lettering)), frame);
    paintMap(painter, view, overlay, style);
    drawRule(painter, frame);
}

RouteMap SheetContext::mapOf(Route route, double height) const {
    return {scene, std::move(route), {pages.width(), height}, pages.painter().font(), units, layers};
}

void SheetContext::drawMap(Route route, double height) const {
    const QRectF frame = pages.figure(height);
    if (rehearsal) {
        return;
    }
    RouteMap map = mapOf(std::move(route), height);
    QPainter& painter = pages.painter();
    map.nameSurroundings();
    painter.save();
    painter.translate(frame.topLeft());
    map.paint(painter);
    painter.restore();
    drawRule(painter, frame);
}

} // namespace scarp
