#pragma once

#include "ui/drawing/map/map_projection.h"

namespace scarp {

/// A path as one unbroken line on a map. It keeps to the driving side, takes a new lane each time that it drives a link
/// again, and curves through junctions, so that a finger can follow it.
class RouteLine {
public:
    /// Links that are driven in a row, in one lane, and are all served or all travelled.
    struct Leg {
        /// Its part of the path.
        int first = 0;
        int end = 0;
        bool service = false;
        /// Between the curves at its ends.
        QPolygonF body;
        /// With its half of each curve.
        QPolygonF line;
        QRectF bounds;
    };

    /// A leg starts at each of `breaks`, which are positions in the path.
    RouteLine(const MapProjection& view, const Path& path, const std::vector<int>& breaks, double laneWidth);

    [[nodiscard]] const std::vector<Leg>& legs() const { return legs_; }
    /// The most lanes that any link has in one direction.
    [[nodiscard]] int lanes() const { return lanes_; }
    /// At one of the breaks, or at either end. The path must not be empty.
    [[nodiscard]] QPointF pointAt(int position) const;

private:
    void joinLegs(double laneWidth);

    std::vector<Leg> legs_;
    int lanes_ = 1;
};

} // namespace scarp
