// Rounds as named, coloured areas.

#include <QPainter>
#include <algorithm>

#include "ui/drawing/map/map_painter.h"
#include "ui/drawing/map/map_symbols.h"

namespace scarp {

void MapPainter::drawAreas() {
    const std::vector<WorkPlace>& places = view_.scene().servable().served;
    // Pale lines about as wide as a block run together into areas.
    for (const bool pale : {true, false}) {
        for (const PlanOverlay::Area& area : overlay_.areas) {
            const QColor colour = inks_.trip(area.colour);
            painter_.setPen(pale ? linePen(inks_.faded(colour), std::clamp(1.3 * view_.roominess(), 7.0, 44.0))
                                 : linePen(colour, std::max(1.2, 0.8 * view_.tripWidth())));
            for (const TaskIndex task : area.tasks) {
                if (!places[task].isPoint && view_.shows(places[task].index)) {
                    painter_.drawPolyline(view_.link(places[task].index));
                }
            }
        }
    }
}

void MapPainter::labelAreas() {
    for (const PlanOverlay::Area& area : overlay_.areas) {
        QPolygonF places;
        QPointF middle;
        for (const TaskIndex task : area.tasks) {
            places.append(view_.node(view_.scene().servable().served[task].from(network_)));
            middle += places.back() / sizeOf(area.tasks);
        }
        // The middle itself may lie in another round's area.
        std::ranges::sort(places, {}, [&](QPointF place) { return QLineF(place, middle).length(); });
        Label name = Label::of(labels_.font(), area.name, Label::Form::box, inks_.trip(area.colour));
        for (const QPointF place : places) {
            name.centre = place;
            if (labels_.put(name, LabelSpace::Cover::route)) {
                break;
            }
        }
    }
}

} // namespace scarp
