#include "ui/sheets/route_maps/route_line.h"

#include "ui/drawing/polyline.h"

#include <map>

namespace scarp {
namespace {

constexpr int kHalfCurve = 5;

std::vector<int> lanesOf(const Path& path) {
    std::map<std::pair<LinkIndex, bool>, int> passes;
    std::vector<int> lanes(path.size());
    for (int position = 0; position < sizeOf(path); ++position) {
        lanes[position] = passes[{path[position].link, path[position].backward}]++;
    }
    return lanes;
}

QPolygonF centreLine(const MapProjection& view, const Path& path, int first, int end) {
    QPolygonF line;
    for (int position = first; position < end; ++position) {
        line += view.course(path[position]);
    }
    return line;
}

QPointF directionAt(const QPolygonF& line, double share) {
    const QLineF heading = headingAt(line, share);
    return heading.p2() - heading.p1();
}

/// From the end of one line to the start of the next, in 2 × kHalfCurve pieces.
QPolygonF curveBetween(const QPolygonF& one, const QPolygonF& next, double laneWidth) {
    const QPointF leaving = directionAt(one, 1);
    const QPointF arriving = directionAt(next, 0);
    const bool turnsBack = QPointF::dotProduct(leaving, arriving) < -0.8;
    const double pull = 0.4 * QLineF(one.back(), next.front()).length() + (turnsBack ? laneWidth : 0);
    const QPointF second = one.back() + pull * leaving;
    const QPointF third = next.front() - pull * arriving;
    QPolygonF curve;
    for (int piece = 0; piece <= 2 * kHalfCurve; ++piece) {
        const double done = 0.5 * piece / kHalfCurve;
        const double left = 1 - done;
        curve.append(left * left * (left * one.back() + 3 * done * second) +
                     done * done * (3 * left * third + done * next.front()));
    }
    return curve;
}

} // namespace

RouteLine::RouteLine(const MapProjection& view, const Path& path, const std::vector<int>& breaks, double laneWidth) {
    const std::vector<int> lanes = lanesOf(path);
    const auto staysInLeg = [&](int position) {
        return lanes[position] == lanes[position - 1] && path[position].service == path[position - 1].service &&
               path[position].link != path[position - 1].link && std::ranges::count(breaks, position) == 0;
    };
    const double side = view.scene().network().drivesOnLeft ? 1 : -1;
    for (int first = 0, end = 0; first < sizeOf(path); first = end) {
        do {
            ++end;
        } while (end < sizeOf(path) && staysInLeg(end));
        const double offset = (lanes[first] + 0.5) * laneWidth;
        const QPolygonF centre = thinned(centreLine(view, path, first, end), 0.6 * laneWidth);
        const double length = lengthOf(centre);
        const double corner = std::min(offset + 0.7 * laneWidth, 0.4 * length);
        const QPolygonF body = shiftedLeft(partOf(centre, corner, length - corner), side * offset);
        legs_.push_back({first, end, path[first].service, body, body});
        lanes_ = std::max(lanes_, lanes[first] + 1);
    }
    joinLegs(laneWidth);
    for (Leg& leg : legs_) {
        leg.bounds = leg.line.boundingRect();
    }
}

void RouteLine::joinLegs(double laneWidth) {
    for (int next = 1; next < sizeOf(legs_); ++next) {
        const QPolygonF curve = curveBetween(legs_[next - 1].body, legs_[next].body, laneWidth);
        legs_[next - 1].line += curve.sliced(1, kHalfCurve);
        legs_[next].line = curve.sliced(kHalfCurve, kHalfCurve) + legs_[next].line;
    }
}

QPointF RouteLine::pointAt(int position) const {
    const auto leg = std::ranges::find(legs_, position, &Leg::first);
    return leg == legs_.end() ? legs_.back().line.back() : leg->line.front();
}

} // namespace scarp
