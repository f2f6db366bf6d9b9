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

QPolygonF partOf(const QPolygonF& line, double from, double to) {
    const double length = std::max(1e-9, lengthOf(line));
    QPolygonF part({headingAt(line, from / length).p1()});
    double along = 0;
    for (qsizetype index = 1; index < line.size(); ++index) {
        along += norm(line[index] - line[index - 1]);
        if (along > from && along < to) {
            part.append(line[index]);
        }
    }
    part.append(headingAt(line, to / length).p1());
    return part;
}

QPolygonF thinned(const QPolygonF& line, double spacing) {
    QPolygonF kept({line.front()});
    for (qsizetype index = 1; index + 1 < line.size(); ++index) {
        if (norm(line[index] - kept.back()) >= spacing &&
            (index + 2 < line.size() || norm(line[index] - line.back()) >= spacing)) {
            kept.append(line[index]);
        }
    }
    kept.append(line.back());
    return kept;
}

bool crosses(const QLineF& piece, const QPolygonF& line) {
    for (qsizetype index = 1; index < line.size(); ++index) {
        if (piece.intersects({line[index - 1], line[index]}) == QLineF::BoundedIntersection) {
            return true;
        }
    }
    return false;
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
