#pragma once

#include <QLineF>
#include <QPolygonF>

#include <cstdint>
#include <optional>
#include <vector>

namespace scarp {

/// What lies on each pixel of a map, so that labels can keep off it.
class LabelSpace {
public:
    /// Each hides those before it. A mark is a symbol or a leader.
    enum class Cover : std::uint8_t { none, street, route, mark, label };

    explicit LabelSpace(const QRectF& frame);

    void addLine(const QPolygonF& line, double width, Cover cover);
    void addSpot(QPointF centre, double width, Cover cover) { addLine(QPolygonF({centre}), width, cover); }
    /// A rectangle, which may be turned, counts as a label.
    void addBox(const QPolygonF& corners);

    /// Whatever is outside the frame counts as a label.
    [[nodiscard]] Cover at(QPointF point) const;
    [[nodiscard]] bool isUnmarked(QPointF centre, double radius) const;
    /// Grows with the streets and routes that the rectangle hides. Empty if it touches anything above `most`.
    [[nodiscard]] std::optional<double> costOfBox(const QPolygonF& corners, Cover most) const;
    /// Grows with the routes that the line crosses. Empty if it touches a label, or a mark other than that at its
    /// start.
    [[nodiscard]] std::optional<double> costOfLeader(const QLineF& line) const;

private:
    void stamp(QPointF centre, double radius, Cover cover);

    QPointF origin_;
    int width_;
    int height_;
    std::vector<Cover> pixels_;
};

} // namespace scarp
