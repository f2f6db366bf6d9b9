// The ways of extra depot moves.
#include "ui/drawing/layers/map_layer.h"
#include "ui/drawing/map/map_symbols.h"

namespace scarp {
namespace {

/// More detours than this would hide the trips.
constexpr int kMostDetours = 5;

void drawDetours(MapCanvas& map) {
    const auto shown = map.shownFillUps();
    const bool isReplay = map.overlay.isReplay;
    // The usual ones are thin, or they would hide the routes beneath.
    const double width = isReplay || map.style.litTrip >= 0 ? std::max(2.2, map.view.tripWidth()) : 1.3;
    for (const QPen& pen : {linePen(map.inks.detour, width + 1.8), detourPen(map.inks, width)}) {
        map.painter.setPen(pen);
        for (int rank = 0; rank < sizeOf(shown) && (isReplay || rank < kMostDetours); ++rank) {
            QPolygonF way;
            for (const Step step : shown[rank]->detour) {
                way += map.view.course(step);
            }
            map.painter.drawPolyline(way);
        }
    }
    if (!shown.empty()) {
        map.addKeyLine(MapLayer::tr("Extra move"), detourPen(map.inks, 2));
    }
}

} // namespace

MapLayer detoursLayer() {
    return {.name = "detours", .draw = drawDetours};
}

} // namespace scarp
