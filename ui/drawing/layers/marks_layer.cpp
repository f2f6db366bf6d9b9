// A glow beneath the tasks that deserve attention.
#include "ui/drawing/layers/map_layer.h"
#include "ui/drawing/map/map_symbols.h"

namespace scarp {
namespace {

void drawMarks(MapCanvas& map) {
    map.painter.setPen(linePen(map.inks.highlight, std::max(5.0, 3.6 * map.view.tripWidth())));
    for (const TaskIndex task : map.overlay.marked) {
        map.outline(map.scene.servable().served[task]);
    }
}

} // namespace

MapLayer marksLayer() {
    return {.name = "marks", .draw = drawMarks};
}

} // namespace scarp
