#include "ui/drawing/polyline.h"

#include <cmath>

namespace scarp {
namespace {

double norm(QPointF vector) {
    return std::sqrt(QPointF::dotProduct(vector, vector));
}

QPointF unit(QPointF vector) {
    const double length = norm(vector);
    return length > 0 ? vector / length : QPointF();
}

} // namespace

double lengthOf(const QPolygonF& line) {
    double length = 0;
    for (qsizetype index = 1; index < line.size(); ++index) {
        length += norm(line[index] - line[index - 1]);
    }
    return length;
}

QLineF headingAt(const QPolygonF& line, double share) {
    double left = share * lengthOf(line);
    qsizetype index = 1;
    for (; index + 1 < line.size() && left > norm(line[index] - line[index - 1]); ++index) {
        left -= norm(line[index] - line[index - 1]);
    }
    const QPointF direction = unit(line[index] - line[index - 1]);
    return {line[index - 1] + left * direction, line[index - 1] + (left + 1) * direction};
}

QPolygonF shiftedLeft(const QPolygonF& line, double distance) {
    QPolygonF shifted = line;
    for (qsizetype index = 0; index < line.size() && distance != 0; ++index) {
        const QPointF arriving = index > 0 ? unit(line[index] - line[index - 1]) : QPointF();
        const QPointF leaving = index + 1 < line.size() ? unit(line[index + 1] - line[index]) : QPointF();
        const QPointF along = unit(arriving + leaving);
        shifted[index] += distance * QPointF(along.y(), -along.x());
    }
    return shifted;
}

double distanceTo(const QPolygonF& line, QPointF point) {
    double nearest = norm(point - line.front());
    for (qsizetype index = 1; index < line.size(); ++index) {
        const QPointF piece = line[index] - line[index - 1];
        const double along = std::clamp(QPointF::dotProduct(point - line[index - 1], unit(piece)), 0.0, norm(piece));
        nearest = std::min(nearest, norm(point - line[index - 1] - along * unit(piece)));
    }
    return nearest;
}

} // namespace scarp
