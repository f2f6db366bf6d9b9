// Where vehicles fill up early, or run out.
#include "ui/drawing/layers/map_layer.h"
#include "ui/drawing/map/map_symbols.h"

#include <cmath>

namespace scarp {
namespace {

double fillUpRadius(const MapCanvas& map, const PlanOverlay::FillUp& fillUp) {
    return (map.isRoomy() ? 1 : 0.6) * (7 + 6 * std::sqrt(fillUp.chance));
}

void drawFillUps(MapCanvas& map) {
    const auto draw = [&](NodeIndex node, double radius, LabelSpace::Cover cover) {
        drawFillUpSymbol(map.painter, map.inks, map.view.node(node), radius);
        map.labels.space().addSpot(map.view.node(node), 1.6 * radius, cover);
    };
    const auto shown = map.shownFillUps();
    for (const PlanOverlay::FillUp* fillUp : shown) {
        for (const NodeIndex node : fillUp->nearby) {
            if (map.isRoomy() || map.style.litTrip >= 0) {
                draw(node, 5, LabelSpace::Cover::route);
            }
        }
        draw(fillUp->node, fillUpRadius(map, *fillUp), LabelSpace::Cover::mark);
    }
    if (!shown.empty()) {
        map.addKeySymbol(map.scene.fleet().refills ? MapLayer::tr("Runs out") : MapLayer::tr("Fills up"),
                         [&map](QPointF at) { drawFillUpSymbol(map.painter, map.inks, at, 7); });
    }
}

void labelFillUps(MapCanvas& map) {
    constexpr int kMostLabelled = 12;
    const auto shown = map.shownFillUps();
    for (int rank = 0; rank < std::min(kMostLabelled, sizeOf(shown)); ++rank) {
        const PlanOverlay::FillUp& fillUp = *shown[rank];
        const QString text =
            map.overlay.isReplay
                ? MapLayer::tr("Trip %1").arg(fillUp.trip + 1)
                : MapLayer::tr("Trip %1: %2").arg(fillUp.trip + 1).arg(Wording::percent(fillUp.chance));
        map.pinBox(text, map.inks.risk, {map.view.node(fillUp.node), 0.7 * fillUpRadius(map, fillUp)});
    }
}

} // namespace

MapLayer fillUpsLayer() {
    return {.name = "fill-ups", .draw = drawFillUps, .label = labelFillUps};
}

} // namespace scarp
