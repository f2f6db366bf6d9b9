#pragma once

#include <QLineF>
#include <QPolygonF>

namespace scarp {

[[nodiscard]] double lengthOf(const QPolygonF& line);
/// The point at this share of the line's length, and a second point one unit further in its direction.
[[nodiscard]] QLineF headingAt(const QPolygonF& line, double share);
/// The line moved sideways, to its left on a screen.
[[nodiscard]] QPolygonF shiftedLeft(const QPolygonF& line, double distance);
/// The part between two distances along the line.
[[nodiscard]] QPolygonF partOf(const QPolygonF& line, double from, double to);
/// The line without points that are closer than this to the one before. Its ends stay.
[[nodiscard]] QPolygonF thinned(const QPolygonF& line, double spacing);
[[nodiscard]] bool crosses(const QLineF& piece, const QPolygonF& line);
[[nodiscard]] double distanceTo(const QPolygonF& line, QPointF point);

} // namespace scarp
