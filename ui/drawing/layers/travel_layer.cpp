// Where trips drive without serving.
#include "ui/drawing/layers/map_layer.h"
#include "ui/drawing/map/map_symbols.h"

namespace scarp {
namespace {

void drawTravel(MapCanvas& map) {
    if (!map.showsTripLines()) {
        return;
    }
    for (int trip = 0; trip < sizeOf(map.overlay.trips); ++trip) {
        if (!map.isDimmed(trip)) {
            map.drawTrip(trip, false);
        }
    }
    map.addKeyLine(MapLayer::tr("Travelling"), travelPen(map.tripKeyColour(), 1.6));
}

} // namespace

MapLayer travelLayer() {
    return {.name = kTravelLayer, .title = QT_TRANSLATE_NOOP("MapLayer", "&Travel lines"), .draw = drawTravel};
}

} // namespace scarp
