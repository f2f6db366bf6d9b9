// The streets that the plan leaves out.
#include "ui/drawing/layers/map_layer.h"
#include "ui/drawing/map/map_symbols.h"

namespace scarp {
namespace {

void drawMissing(MapCanvas& map) {
    map.painter.setPen(linePen(map.inks.streetToServe, map.streetWidth() + 0.6));
    for (const TaskIndex task : map.overlay.missing) {
        if (const WorkPlace& place = map.scene.servable().served[task]; !place.isPoint) {
            map.outline(place);
        }
    }
    if (!map.overlay.missing.empty()) {
        map.addKeyLine(MapLayer::tr("In no trip"), linePen(map.inks.streetToServe, 2.5));
    }
}

} // namespace

MapLayer missingLayer() {
    return {.name = "missing", .draw = drawMissing};
}

} // namespace scarp
