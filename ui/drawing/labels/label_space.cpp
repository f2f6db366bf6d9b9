#include "ui/drawing/labels/label_space.h"

#include <algorithm>
#include <cmath>

namespace scarp {
namespace {

/// Nothing is stamped thinner than this, so samples this far apart miss nothing.
constexpr double kSampleStep = 2;
/// A leader starts on its own line or symbol, which is no crossing.
constexpr double kOwnLine = 6;

/// Visits points all over a rectangle, its edges too, until `visit` returns false. Returns whether it never did.
template <typename Visit> bool sampleBox(const QPolygonF& corners, const Visit& visit) {
    const QLineF top(corners[0], corners[1]);
    const QLineF side(corners[0], corners[3]);
    const int columns = 1 + static_cast<int>(top.length() / kSampleStep);
    const int rows = 1 + static_cast<int>(side.length() / kSampleStep);
    const QPointF across = (top.p2() - top.p1()) / columns;
    const QPointF down = (side.p2() - side.p1()) / rows;
    for (int row = 0; row <= rows; ++row) {
        for (int column = 0; column <= columns; ++column) {
            if (!visit(corners[0] + column * across + row * down)) {
                return false;
            }
        }
    }
    return true;
}

/// The part of the line inside the area; empty if there is none.
std::optional<QLineF> clipped(const QLineF& line, const QRectF& area) {
    double enters = 0;
    double leaves = 1;
    const auto narrow = [&](double start, double change, double low, double high) {
        if (change == 0) {
            leaves = start < low || start > high ? -1 : leaves;
            return;
        }
        enters = std::max(enters, ((change > 0 ? low : high) - start) / change);
        leaves = std::min(leaves, ((change > 0 ? high : low) - start) / change);
    };
    narrow(line.x1(), line.dx(), area.left(), area.right());
    narrow(line.y1(), line.dy(), area.top(), area.bottom());
    return enters <= leaves ? std::optional(QLineF(line.pointAt(enters), line.pointAt(leaves))) : std::nullopt;
}

} // namespace

LabelSpace::LabelSpace(const QRectF& frame)
    : origin_(frame.topLeft()), width_(std::max(0, static_cast<int>(frame.width()))),
      height_(std::max(0, static_cast<int>(frame.height()))), pixels_(width_ * height_, Cover::none) {}

void LabelSpace::stamp(QPointF centre, double radius, Cover cover) {
    centre -= origin_;
    const int left = std::max(0, static_cast<int>(centre.x() - radius));
    const int right = std::min(width_ - 1, static_cast<int>(centre.x() + radius));
    const int bottom = std::min(height_ - 1, static_cast<int>(centre.y() + radius));
    for (int y = std::max(0, static_cast<int>(centre.y() - radius)); y <= bottom; ++y) {
        for (int x = left; x <= right; ++x) {
            pixels_[y * width_ + x] = std::max(pixels_[y * width_ + x], cover);
        }
    }
}

void LabelSpace::addLine(const QPolygonF& line, double width, Cover cover) {
    const double radius = std::max(width, kSampleStep) / 2;
    const QRectF area = QRectF(origin_, QSizeF(width_, height_)).adjusted(-radius, -radius, radius, radius);
    for (qsizetype index = 0; index < line.size(); ++index) {
        if (const auto piece = clipped({line[std::max<qsizetype>(0, index - 1)], line[index]}, area)) {
            const int steps = 1 + static_cast<int>(piece->length() / radius);
            for (int step = 1; step <= steps; ++step) {
                stamp(piece->pointAt(1.0 * step / steps), radius, cover);
            }
        }
    }
}

void LabelSpace::addBox(const QPolygonF& corners) {
    if (corners.boundingRect().intersects(QRectF(origin_, QSizeF(width_, height_)))) {
        sampleBox(corners, [&](QPointF point) {
            stamp(point, kSampleStep / 2, Cover::label);
            return true;
        });
    }
}

LabelSpace::Cover LabelSpace::at(QPointF point) const {
    point -= origin_;
    const bool inside = point.x() >= 0 && point.x() < width_ && point.y() >= 0 && point.y() < height_;
    return inside ? pixels_[static_cast<int>(point.y()) * width_ + static_cast<int>(point.x())] : Cover::label;
}

bool LabelSpace::isUnmarked(QPointF centre, double radius) const {
    return costOfBox(QRectF(centre, centre).adjusted(-radius, -radius, radius, radius), Cover::route).has_value();
}

std::optional<double> LabelSpace::costOfBox(const QPolygonF& corners, Cover most) const {
    double cost = 0;
    const bool fits = sampleBox(corners, [&](QPointF point) {
        const Cover cover = at(point);
        cost += cover == Cover::route ? 40 : cover == Cover::street ? 1 : 0;
        return cover <= most;
    });
    return fits ? std::optional(cost) : std::nullopt;
}

std::optional<double> LabelSpace::costOfLeader(const QLineF& line) const {
    const double length = line.length();
    double cost = 0;
    bool underSymbol = true;
    for (int along = 0; along <= length; ++along) {
        const Cover cover = at(line.pointAt(along / length));
        underSymbol = underSymbol && cover == Cover::mark && along <= kOwnLine;
        if (cover >= Cover::mark && !underSymbol) {
            return std::nullopt;
        }
        cost += cover == Cover::route && along > kOwnLine ? 10 : cover == Cover::street ? 1 : 0;
    }
    return cost;
}

} // namespace scarp
