// The other trips, faded, beneath the one that stands out.
#include "ui/drawing/layers/map_layer.h"

namespace scarp {
namespace {

void drawDimmedTrips(MapCanvas& map) {
    const bool withTravel = map.style.layers.shows(kTravelLayer);
    for (const bool service : {false, true}) {
        for (int trip = 0; trip < sizeOf(map.overlay.trips) && map.showsTripLines(); ++trip) {
            if (map.isDimmed(trip) && (service || withTravel)) {
                map.drawTrip(trip, service);
            }
        }
    }
}

} // namespace

MapLayer dimmedTripsLayer() {
    return {.name = "dimmed-trips", .draw = drawDimmedTrips};
}

} // namespace scarp
