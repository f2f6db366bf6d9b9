// Containers and other work at a point, in the colours of their trips.
#include "ui/drawing/layers/map_layer.h"

namespace scarp {
namespace {

bool hasPoints(const MapScene& scene) {
    const std::optional<PointTally>& points = scene.network().points;
    return (points && !points->unplaced.empty()) || std::ranges::any_of(scene.servable().served, &WorkPlace::isPoint);
}

void drawPointTasks(MapCanvas& map) {
    if (map.showsQuantities()) {
        return;
    }
    const PlanOverlay& overlay = map.overlay;
    const std::vector<WorkPlace>& places = map.scene.servable().served;
    const double radius = map.view.tripWidth() + 2;
    const auto dot = [&](TaskIndex task, const QColor& colour) {
        if (const WorkPlace& place = places[task]; place.isPoint) {
            map.painter.setPen(QPen(map.inks.blank, 1));
            map.painter.setBrush(colour);
            map.painter.drawEllipse(map.view.node(place.index), radius, radius);
            map.labels.space().addSpot(map.view.node(place.index), 2 * radius, LabelSpace::Cover::route);
        }
    };
    for (TaskIndex task = 0; task < sizeOf(places) && overlay.plan.empty(); ++task) {
        dot(task, map.inks.streetToServe);
    }
    for (const TaskIndex task : overlay.missing) {
        dot(task, map.inks.streetToServe);
    }
    for (int trip = 0; trip < sizeOf(overlay.trips); ++trip) {
        // A trip without a way is on a day that is not shown, or stands in an area.
        for (const Arc arc : overlay.trips[trip].empty() ? std::vector<Arc>() : overlay.plan.trip(trip).arcs) {
            dot(taskOf(arc), map.colourOf(trip));
        }
    }
    for (const PlanOverlay::Area& area : overlay.areas) {
        std::ranges::for_each(area.tasks, [&](TaskIndex task) { dot(task, map.inks.trip(area.colour)); });
    }
}

} // namespace

MapLayer pointsLayer() {
    return {.name = kPointsLayer,
            .title = QT_TRANSLATE_NOOP("MapLayer", "&Points"),
            .occursIn = hasPoints,
            .draw = drawPointTasks};
}

} // namespace scarp
