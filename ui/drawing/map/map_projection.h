#pragma once

#include "ui/drawing/map/map_scene.h"

namespace scarp {

/// A scene as it falls into a frame, in pixels. Lines get thinner as streets get shorter on screen.
class MapProjection {
public:
    MapProjection(const MapScene& scene, const QTransform& toFrame, const QRectF& frame);

    [[nodiscard]] const MapScene& scene() const { return scene_; }
    [[nodiscard]] const QRectF& frame() const { return frame_; }
    [[nodiscard]] const QTransform& toFrame() const { return toFrame_; }
    [[nodiscard]] double scale() const { return toFrame_.m11(); }
    /// The length on screen of a usual link.
    [[nodiscard]] double roominess() const { return scale() * scene_.usualLinkLength(); }
    [[nodiscard]] double tripWidth() const { return std::clamp(roominess() / 9, 1.0, 3.4); }

    [[nodiscard]] bool frames(LinkIndex link) const { return scene_.linkBounds(link).intersects(visible_); }
    /// Only roads that the vehicle may use.
    [[nodiscard]] bool shows(LinkIndex link) const { return frames(link) && scene_.isRoad(link); }
    [[nodiscard]] QPointF point(QPointF world) const { return toFrame_.map(world); }
    [[nodiscard]] QPointF node(NodeIndex node) const { return toFrame_.map(scene_.node(node)); }
    [[nodiscard]] QPolygonF link(LinkIndex link) const { return toFrame_.map(scene_.link(link)); }
    [[nodiscard]] QPolygonF course(Step step) const { return toFrame_.map(scene_.course(step)); }
    /// In the direction of driving, and in its own lane.
    [[nodiscard]] QPolygonF pass(const PlanOverlay::Pass& pass) const;

    struct Hit {
        LinkIndex link = -1;
        /// -1 for a street that no trip drives.
        int trip = -1;
    };
    /// What lies within a few pixels of the point. Serving wins over travelling.
    [[nodiscard]] Hit hit(QPointF point, const PlanOverlay& overlay) const;

private:
    const MapScene& scene_;
    QTransform toFrame_;
    QRectF frame_;
    QRectF visible_;
};

} // namespace scarp
