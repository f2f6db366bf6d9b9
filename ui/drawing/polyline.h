#pragma once

#include <QLineF>
#include <QPolygonF>

namespace scarp {

[[nodiscard]] double lengthOf(const QPolygonF& line);
/// The point at this share of the line's length, and a second point one unit further in its direction.
[[nodiscard]] QLineF headingAt(const QPolygonF& line, double share);
/// The line moved sideways, to its left on a screen.
[[nodiscard]] QPolygonF shiftedLeft(const QPolygonF& line, double distance);
[[nodiscard]] double distanceTo(const QPolygonF& line, QPointF point);

} // namespace scarp
