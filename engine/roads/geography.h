#pragma once

namespace scarp {

/// East and north: metres on a local plane, or any units where a network is not on the ground.
struct Point {
    double x = 0;
    double y = 0;
};

/// Degrees on WGS 84.
struct LatLon {
    double lat = 0;
    double lon = 0;

    [[nodiscard]] bool valid() const { return lat >= -90 && lat <= 90 && lon >= -180 && lon <= 180; }
};

/// A flat map in metres that is true at its origin, and good for drawing a county.
class LocalPlane {
public:
    explicit LocalPlane(LatLon origin);

    [[nodiscard]] LatLon origin() const { return origin_; }
    [[nodiscard]] Point toPlane(LatLon place) const;
    [[nodiscard]] LatLon toGlobe(Point point) const;

private:
    LatLon origin_;
    Point metresPerDegree_;
};

[[nodiscard]] double distanceBetween(Point one, Point other);
/// On the ellipsoid, for places up to some tens of kilometres apart.
[[nodiscard]] double metresBetween(LatLon one, LatLon other);

} // namespace scarp
