// Rounds as named, coloured areas.
#include "ui/drawing/layers/map_layer.h"
#include "ui/drawing/map/map_symbols.h"

namespace scarp {
namespace {

void drawAreas(MapCanvas& map) {
    if (map.showsQuantities()) {
        return;
    }
    // Pale lines about as wide as a block run together into areas.
    for (const bool pale : {true, false}) {
        for (const PlanOverlay::Area& area : map.overlay.areas) {
            const QColor colour = map.inks.trip(area.colour);
            map.painter.setPen(pale ? linePen(map.inks.faded(colour), std::clamp(1.3 * map.view.roominess(), 7.0, 44.0))
                                    : linePen(colour, std::max(1.2, 0.8 * map.view.tripWidth())));
            for (const TaskIndex task : area.tasks) {
                if (const WorkPlace& place = map.scene.servable().served[task]; !place.isPoint) {
                    map.outline(place);
                }
            }
        }
    }
}

void labelAreas(MapCanvas& map) {
    for (const PlanOverlay::Area& area : map.overlay.areas) {
        QPolygonF places;
        QPointF middle;
        for (const TaskIndex task : area.tasks) {
            places.append(map.view.node(map.scene.servable().served[task].from(map.network)));
            middle += places.back() / sizeOf(area.tasks);
        }
        // The middle itself may lie in another round's area.
        std::ranges::sort(places, {}, [&](QPointF place) { return QLineF(place, middle).length(); });
        Label name = Label::of(map.labels.font(), area.name, Label::Form::box, map.inks.trip(area.colour));
        for (const QPointF place : places) {
            name.centre = place;
            if (map.labels.put(name, LabelSpace::Cover::route)) {
                break;
            }
        }
    }
}

} // namespace

MapLayer areasLayer() {
    return {.name = "areas", .draw = drawAreas, .label = labelAreas};
}

} // namespace scarp
