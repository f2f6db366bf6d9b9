#include "engine/roads/geography.h"

#include <cmath>
#include <numbers>

namespace scarp {

LocalPlane::LocalPlane(LatLon origin) : origin_(origin) {
    constexpr double kEquatorRadius = 6'378'137;
    constexpr double kEccentricitySquared = 0.00669437999014;
    constexpr double kDegree = std::numbers::pi / 180;
    const double sine = std::sin(origin.lat * kDegree);
    const double squeeze = 1 - kEccentricitySquared * sine * sine;
    const double acrossMeridian = kEquatorRadius / std::sqrt(squeeze);
    metresPerDegree_ = {kDegree * acrossMeridian * std::cos(origin.lat * kDegree),
                        kDegree * acrossMeridian * (1 - kEccentricitySquared) / squeeze};
}

Point LocalPlane::toPlane(LatLon place) const {
    return {std::remainder(place.lon - origin_.lon, 360) * metresPerDegree_.x,
            (place.lat - origin_.lat) * metresPerDegree_.y};
}

LatLon LocalPlane::toGlobe(Point point) const {
    return {origin_.lat + point.y / metresPerDegree_.y,
            std::remainder(origin_.lon + point.x / metresPerDegree_.x, 360)};
}

double distanceBetween(Point one, Point other) {
    return std::hypot(other.x - one.x, other.y - one.y);
}

double metresBetween(LatLon one, LatLon other) {
    const LocalPlane plane({(one.lat + other.lat) / 2, one.lon});
    return distanceBetween(plane.toPlane(one), plane.toPlane(other));
}

} // namespace scarp
