#include "ui/drawing/map_labels.h"

#include "ui/drawing/colours.h"
#include "ui/drawing/polyline.h"
#include "ui/drawing/wording.h"

#include <QHash>
#include <QSet>
#include <cmath>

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
    painter_.setPen(QPen(rim.isValid() ? rim : inks_.blank, 1.2));
    painter_.setBrush(fill);
    painter_.drawRoundedRect(area, 7, 7);
    painter_.setPen(colours::textOn(fill));
    painter_.drawText(area, Qt::AlignCenter, text);
    return true;
}

void MapLabels::callOut(QPointF point, const QString& text, const QColor& fill, const QColor& rim) {
    for (int reach = 20; reach <= 110; reach += 15) {
        for (int angle = 45; angle < 405; angle += 30) {
            QLineF line = QLineF::fromPolar(reach, angle).translated(point);
            if (badge(line.p2(), text, fill, rim)) {
                line.setLength(reach - 8);
                painter_.setPen(QPen(inks_.ink, 0.7));
                painter_.setBrush(inks_.ink);
                painter_.drawLine(line);
                painter_.drawEllipse(point, 1.4, 1.4);
                return;
            }
        }
    }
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
    painter_.fillRect(area, inks_.veil(190));
    painter_.setPen(inks_.ink);
    painter_.drawText(area, Qt::AlignCenter | Qt::TextDontClip, text);
    painter_.restore();
    return true;
}

bool MapLabels::writeAlong(const QPolygonF& course, const QString& name, bool insist) {
    for (const double share : insist ? std::vector{0.5, 0.25, 0.75, 0.05, 0.95} : std::vector{0.5}) {
        const QLineF heading = headingAt(course, share);
        for (const double offset : insist ? std::vector{-9.0, 9.0, -13.0, 13.0} : std::vector{-8.0, 8.0}) {
            QTransform place = QTransform::fromTranslate(heading.x1(), heading.y1());
            place.rotate(heading.dx() >= 0 ? -heading.angle() : 180 - heading.angle())
                .translate(0, offset + std::copysign(view_.tripWidth(), offset));
            if (writeAt(place, name)) {
                written_[name].append(heading.p1());
                return true;
            }
        }
    }
    return false;
}

void MapLabels::streetNames(const std::vector<LinkIndex>& links, bool insist) {
    constexpr double kRepeatDistance = 320;
    setTextSize(painter_, kLabelSize - 1);
    for (const LinkIndex link : links) {
        const std::string& own = view_.scene().network().links[link].name;
        if (own.empty() || !view_.shows(link)) {
            continue;
        }
        const QString name = Wording::text(own);
        const QPolygonF course = view_.link(link);
        const QPointF middle = headingAt(course, 0.5).p1();
        const auto isClose = [&](QPointF other) { return insist || QLineF(other, middle).length() < kRepeatDistance; };
        const bool longEnough = (insist ? 8 : 2.4) * lengthOf(course) >= painter_.fontMetrics().horizontalAdvance(name);
        if (longEnough && std::ranges::none_of(written_[name], isClose)) {
            writeAlong(course, name, insist);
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
            for (const QPointF offset : {QPointF(9, -9), QPointF(-9, 9), QPointF(9, 9), QPointF(-9, -9),
                                         QPointF(0, -15), QPointF(0, 15), QPointF(18, 0), QPointF(-18, 0)}) {
                const QPointF at = view_.node(node) + offset;
                if (writeAt(QTransform::fromTranslate(at.x(), at.y()), Wording::text(network.nodes[node].id))) {
                    break;
                }
            }
        }
    }
}

} // namespace scarp
