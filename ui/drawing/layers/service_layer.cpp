// Where trips serve, with their numbers and what their colours mean.
#include "ui/drawing/layers/map_layer.h"
#include "ui/drawing/map/map_symbols.h"
#include "ui/drawing/polyline.h"

namespace scarp {
namespace {

void drawService(MapCanvas& map) {
    const int days = map.style.layers.colourBy == ColourBy::day ? map.scene.fleet().week.value_or(0) : 0;
    for (int day = 0; day < days; ++day) {
        map.addKeyLine(Wording::weekday(day), linePen(map.inks.trip(day), 4));
    }
    if (!map.showsTripLines()) {
        return;
    }
    map.addKeyLine(MapLayer::tr("Serving"), linePen(map.tripKeyColour(), 3));
    for (int trip = 0; trip < sizeOf(map.overlay.trips); ++trip) {
        if (!map.isDimmed(trip)) {
            map.drawTrip(trip, true);
        }
    }
}

void labelTrips(MapCanvas& map) {
    for (int trip = 0; trip < sizeOf(map.overlay.trips) && map.showsTripLines(); ++trip) {
        std::vector<PlanOverlay::Pass> served;
        std::ranges::copy_if(map.overlay.trips[trip], std::back_inserter(served), [&](const PlanOverlay::Pass& pass) {
            return pass.step.service && map.view.shows(pass.step.link);
        });
        Label number = Label::of(map.labels.font(), QString::number(trip + 1), Label::Form::pill, map.colourOf(trip));
        // It sits on its own line, as a road's number does.
        for (int tried = 0; tried < sizeOf(served) && !map.isDimmed(trip); ++tried) {
            number.centre = headingAt(map.view.pass(served[(served.size() / 2 + tried) % served.size()]), 0.35).p1();
            if (map.labels.put(number, LabelSpace::Cover::route)) {
                break;
            }
        }
    }
}

} // namespace

MapLayer serviceLayer() {
    return {.name = "service", .draw = drawService, .label = labelTrips};
}

} // namespace scarp
