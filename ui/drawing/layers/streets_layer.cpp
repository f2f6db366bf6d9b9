// The roads. Without a plan, they show which are to be served and which are one-way.
#include "ui/drawing/layers/map_layer.h"
#include "ui/drawing/map/map_symbols.h"

namespace scarp {
namespace {

void drawStreets(MapCanvas& map) {
    const bool bare = map.overlay.trips.empty();
    const double width = map.streetWidth();
    // The links of a direct network would cover the whole map.
    for (LinkIndex index = 0; index < sizeOf(map.network.links) && !map.network.direct; ++index) {
        const Link& link = map.network.links[index];
        if (!map.view.shows(index)) {
            if ((bare || link.service) && map.view.frames(index)) {
                map.painter.setPen(QPen(map.inks.street, 1, Qt::DashLine));
                map.painter.drawPolyline(map.view.link(index));
            }
            continue;
        }
        const QPolygonF course = map.view.link(index);
        map.painter.setPen(linePen(bare && link.service ? map.inks.streetToServe : map.inks.street, width));
        map.painter.drawPolyline(course);
        map.labels.space().addLine(course, width, LabelSpace::Cover::street);
        if (link.oneWay && bare && !link.closed) {
            map.drawArrow(map.view.pass({{index, link.turned}}), 2 * width + 1, map.inks.streetToServe);
        }
    }
    if (bare && map.overlay.missing.empty() && !map.showsQuantities()) {
        map.addKeyLine(MapLayer::tr("To be served"), linePen(map.inks.streetToServe, 2.5));
        map.addKeyLine(MapLayer::tr("Only driven"), linePen(map.inks.street, 2.5));
    }
}

} // namespace

MapLayer streetsLayer() {
    return {.name = "streets", .draw = drawStreets};
}

} // namespace scarp
