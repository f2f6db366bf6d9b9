#include "ui/drawing/map/map_projection.h"

#include "ui/drawing/polyline.h"

namespace scarp {

MapProjection::MapProjection(const MapScene& scene, const QTransform& toFrame, const QRectF& frame)
    : scene_(scene), toFrame_(toFrame), frame_(frame),
      visible_(toFrame.inverted().mapRect(frame.adjusted(-30, -30, 30, 30))) {}

QPolygonF MapProjection::pass(const PlanOverlay::Pass& pass) const {
    const double widestBundle = std::clamp(0.55 * roominess(), 4.0, 44.0);
    const double side = scene_.network().drivesOnLeft ? 1 : -1;
    return shiftedLeft(course(pass.step),
                       side * pass.lane * std::min(tripWidth() + 0.7, widestBundle / pass.lanesOnLink));
}

MapProjection::Hit MapProjection::hit(QPointF point, const PlanOverlay& overlay) const {
    constexpr double kReach = 8;
    const MapProjection near(scene_, toFrame_, QRectF(point, point));
    Hit found;
    double nearest = kReach;
    const auto consider = [&](double distance, Hit candidate) {
        if (distance < nearest) {
            nearest = distance;
            found = candidate;
        }
    };
    for (int trip = 0; trip < sizeOf(overlay.trips); ++trip) {
        for (const PlanOverlay::Pass& each : overlay.trips[trip]) {
            if (near.shows(each.step.link)) {
                consider(distanceTo(pass(each), point) + (each.step.service ? 0 : 1), {each.step.link, trip});
            }
        }
    }
    for (LinkIndex index = 0; index < sizeOf(scene_.network().links) && found.trip < 0 && !scene_.network().direct;
         ++index) {
        if (near.shows(index)) {
            consider(distanceTo(link(index), point), {index, -1});
        } else if (near.frames(index) && (overlay.trips.empty() || scene_.network().links[index].service)) {
            consider(distanceTo(link(index), point) + 1, {index, -1});
        }
    }
    return found;
}

} // namespace scarp
