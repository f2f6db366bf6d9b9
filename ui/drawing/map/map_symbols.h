#pragma once

#include "ui/drawing/colours.h"

#include <QPainter>

namespace scarp {

[[nodiscard]] QPen linePen(const QColor& colour, double width);
/// Dashed.
[[nodiscard]] QPen travelPen(const QColor& colour, double width);

/// For an extra move.
[[nodiscard]] QPen detourPen(const colours::Scheme& inks, double width);
/// At the start of `heading`, which is one unit long.
void drawArrowhead(QPainter& painter, const QLineF& heading, double size, const QColor& colour);
void drawClosedSymbol(QPainter& painter, const colours::Scheme& inks, QPointF at);
void drawFillUpSymbol(QPainter& painter, const colours::Scheme& inks, QPointF at, double radius);

/// A dial, as on a scale.
void drawCheckpointSymbol(QPainter& painter, const colours::Scheme& inks, QPointF at, double radius,
                          const QColor& colour);

} // namespace scarp
