#pragma once

#include "ui/drawing/map/map_canvas.h"

namespace scarp {

/// Draws a network and its plan, layer by layer, for the screen and for paper.
void paintMap(QPainter& painter, const MapProjection& view, const PlanOverlay& overlay, const MapStyle& style);

} // namespace scarp
