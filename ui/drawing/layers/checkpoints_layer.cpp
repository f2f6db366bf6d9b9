// Where crews look at their load, and in a replay what they decided there.
#include "ui/drawing/layers/map_layer.h"
#include "ui/drawing/map/map_symbols.h"

namespace scarp {
namespace {

QColor decisionColour(const MapCanvas& map, std::optional<ExtraMove::Kind> decision) {
    return !decision ? map.inks.ink : decision == ExtraMove::Kind::chosen ? map.inks.chosen() : map.inks.skipped();
}

void addCheckpointKeys(MapCanvas& map) {
    if (!map.overlay.weighings.empty()) {
        map.addKeySymbol(MapLayer::tr("Checkpoint"),
                         [&map](QPointF at) { drawCheckpointSymbol(map.painter, map.inks, at, 6, map.inks.ink); });
    }
    for (const auto& [kind, text] : {std::pair(ExtraMove::Kind::chosen, MapLayer::tr("Chosen unloading")),
                                     {ExtraMove::Kind::skipped, MapLayer::tr("Skipped unloading")}}) {
        if (std::ranges::count(map.overlay.weighings, std::optional(kind), &PlanOverlay::Weighing::decision) > 0) {
            map.addKeyLine(text, linePen(decisionColour(map, kind), 6));
        }
    }
}

void drawCheckpoints(MapCanvas& map) {
    const double radius = map.isRoomy() || map.style.litTrip >= 0 ? 6.5 : 4.5;
    for (const PlanOverlay::Weighing& weighing : map.overlay.weighings) {
        if (map.isDimmed(weighing.checkpoint.trip)) {
            continue;
        }
        const QColor colour = decisionColour(map, weighing.decision);
        QColor veiled = colour;
        veiled.setAlpha(130);
        QPolygonF way;
        for (const Step step : weighing.way) {
            way += map.view.pass({step});
        }
        map.painter.setPen(linePen(veiled, std::max(4.0, 3 * map.view.tripWidth())));
        map.painter.drawPolyline(way);
        drawCheckpointSymbol(map.painter, map.inks, map.view.node(weighing.node), radius, colour);
        map.labels.space().addSpot(map.view.node(weighing.node), 2 * radius, LabelSpace::Cover::mark);
    }
    addCheckpointKeys(map);
}

void labelCheckpoints(MapCanvas& map) {
    constexpr int kMostLabelled = 12;
    int labelled = 0;
    for (const PlanOverlay::Weighing& weighing : map.overlay.weighings) {
        const QPointF at = map.view.node(weighing.node);
        if (!map.isDimmed(weighing.checkpoint.trip) && (weighing.decision || !map.overlay.isReplay) &&
            map.view.frame().contains(at) && labelled++ < kMostLabelled) {
            const QString text = !weighing.decision ? weighing.labels.at(static_cast<int>(map.style.units))
                                 : weighing.decision == ExtraMove::Kind::chosen ? MapLayer::tr("Chose to unload")
                                                                                : MapLayer::tr("Carried on");
            map.pinBox(text, decisionColour(map, weighing.decision), {at, 6});
        }
    }
}

} // namespace

MapLayer checkpointsLayer() {
    return {.name = "checkpoints", .draw = drawCheckpoints, .label = labelCheckpoints};
}

} // namespace scarp
