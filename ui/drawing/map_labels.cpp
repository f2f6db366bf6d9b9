#include "ui/drawing/map_labels.h"

#include "ui/drawing/colours.h"
#include "ui/drawing/polyline.h"

#include <QHash>
#include <QSet>

namespace scarp {
namespace {

constexpr int kLabelSize = 10;
constexpr std::size_t kMostLabels = 500;

} // namespace

void setTextSize(QPainter& painter, int pixels, bool bold) {
    QFont font = painter.font();
    font.setPixelSize(pixels);
    font.setBold(bold);
    painter.setFont(font);
}

bool MapLabels::claim(const QPolygonF& area) {
    const QRectF bounds = area.boundingRect();
    const auto overlaps = [&](const QPolygonF& other) {
        return other.boundingRect().intersects(bounds) && other.intersects(area);
    };
    if (taken_.size() >= kMostLabels || !view_.frame().contains(bounds) || std::ranges::any_of(taken_, overlaps)) {
        return false;
    }
    taken_.push_back(area);
    return true;
}

QSizeF MapLabels::badgeSize(const QString& text) const {
    setTextSize(painter_, kLabelSize, true);
    return {std::max(15, painter_.fontMetrics().horizontalAdvance(text) + 7) * 1.0, 15};
}

bool MapLabels::badge(QPointF centre, const QString& text, const QColor& fill, const QColor& rim) {
    QRectF area(QPointF(), badgeSize(text));
    area.moveCenter(centre);
    if (!claim(area)) {
        return false;
    }
    painter_.setPen(QPen(rim, 1.2));
    painter_.setBrush(fill);
    painter_.drawRoundedRect(area, 7, 7);
    painter_.setPen(qGray(fill.rgb()) > 140 ? colours::kInk : QColor(Qt::white));
    painter_.drawText(area, Qt::AlignCenter, text);
    return true;
}

void MapLabels::badgeBeside(QPointF point, double radius, const QString& text, const QColor& fill) {
    const QSizeF size = badgeSize(text);
    const double across = radius + size.width() / 2 + 1;
    const double up = radius + size.height() / 2 + 1;
    for (const QPointF offset : {QPointF(across, 0), QPointF(-across, 0), QPointF(0, -up), QPointF(0, up)}) {
        if (badge(point + offset, text, fill)) {
            return;
        }
    }
}

bool MapLabels::writeAt(const QTransform& place, const QString& text) {
    const double width = painter_.fontMetrics().horizontalAdvance(text) + 3;
    const QRectF area(-width / 2, -5.5, width, 11);
    if (!claim(place.map(QPolygonF(area)))) {
        return false;
    }
    painter_.save();
    painter_.setTransform(place, true);
    painter_.fillRect(area, QColor(255, 255, 255, 190));
    painter_.setPen(colours::kInk);
    painter_.drawText(area, Qt::AlignCenter | Qt::TextDontClip, text);
    painter_.restore();
    return true;
}

void MapLabels::streetNames(const std::vector<LinkIndex>& links) {
    constexpr double kRepeatDistance = 320;
    setTextSize(painter_, kLabelSize - 1);
    QHash<QString, QList<QPointF>> written;
    for (const LinkIndex link : links) {
        const QString name = QString::fromStdString(view_.scene().network().links[link].name);
        if (name.isEmpty() || !view_.shows(link)) {
            continue;
        }
        const QPolygonF course = view_.link(link);
        const QLineF heading = headingAt(course, 0.5);
        const auto isClose = [&](QPointF other) { return QLineF(other, heading.p1()).length() < kRepeatDistance; };
        if (2.4 * lengthOf(course) < painter_.fontMetrics().horizontalAdvance(name) ||
            std::ranges::any_of(written[name], isClose)) {
            continue;
        }
        for (const double side : {-1.0, 1.0}) {
            QTransform place = QTransform::fromTranslate(heading.x1(), heading.y1());
            place.rotate(heading.dx() >= 0 ? -heading.angle() : 180 - heading.angle())
                .translate(0, side * (view_.tripWidth() + 8));
            if (writeAt(place, name)) {
                written[name].append(heading.p1());
                break;
            }
        }
    }
}

void MapLabels::nodeIds(const std::vector<LinkIndex>& links) {
    const Network& network = view_.scene().network();
    setTextSize(painter_, kLabelSize - 1);
    QSet<NodeIndex> done;
    for (const LinkIndex link : links) {
        for (const NodeIndex node : {network.links[link].from, network.links[link].to}) {
            if (!view_.shows(link) || done.contains(node)) {
                continue;
            }
            done.insert(node);
            for (const QPointF offset : {QPointF(9, -9), QPointF(-9, 9), QPointF(9, 9), QPointF(-9, -9)}) {
                const QPointF at = view_.node(node) + offset;
                if (writeAt(QTransform::fromTranslate(at.x(), at.y()),
                            QString::fromStdString(network.nodes[node].id))) {
                    break;
                }
            }
        }
    }
}

} // namespace scarp
