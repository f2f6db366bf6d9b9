#include "ui/report/sheet_context.h"

namespace scarp {

QString SheetContext::titleOf(const PlanReport& report) const {
    return Wording::tr("%1: %2").arg(Wording::networkTitle(instance.network()), Wording::planName(report));
}

void SheetContext::drawMap(const QRectF& frame, const QRectF& world, const PlanOverlay& overlay, MapStyle style) const {
    QPainter& painter = pages.painter();
    style.units = units;
    const MapProjection view(scene, fitting(world, mapInterior(frame, style.lettering)), frame);
    MapPainter(painter, view, overlay, std::move(style)).paint();
    painter.setPen(QPen(colours::kLight.streetToServe, 1));
    painter.setBrush(Qt::NoBrush);
    painter.drawRect(frame);
}

} // namespace scarp
