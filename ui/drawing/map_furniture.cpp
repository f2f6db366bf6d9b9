// What lies over a map's edges: the key, the scale, north and the credit.
#include "ui/drawing/map_painter.h"
#include "ui/drawing/wording.h"

#include <QPainter>

#include <cmath>

namespace scarp {

namespace {

constexpr double kKeyHeight = 22;

} // namespace

QRectF mapInterior(const QRectF& frame, bool lettering) {
    return lettering ? frame.adjusted(26, 28, -26, -20 - kKeyHeight) : frame.adjusted(10, 10, -10, -10);
}

double MapPainter::keyHeight() const {
    return style_.lettering ? kKeyHeight : 0;
}

std::vector<MapPainter::KeyEntry> MapPainter::keyEntries() {
    std::vector<KeyEntry> entries;
    const auto addLine = [&](const QPen& pen, const QString& text) {
        entries.push_back({text, [this, pen](QPointF at) {
                               painter_.setPen(pen);
                               painter_.drawLine(at - QPointF(8, 0), at + QPointF(8, 0));
                           }});
    };
    if (!overlay_.trips.empty()) {
        const QColor colour = style_.litTrip >= 0 ? colourOf(style_.litTrip) : inks_.faintInk;
        addLine(linePen(colour, 3), tr("Serving"));
        addLine(travelPen(colour, 1.6), tr("Travelling"));
    }
    if (!overlay_.missing.empty()) {
        addLine(linePen(inks_.streetToServe, 2.5), tr("In no trip"));
    } else if (overlay_.trips.empty()) {
        addLine(linePen(inks_.streetToServe, 2.5), tr("To be served"));
        addLine(linePen(inks_.street, 2.5), tr("Only driven"));
    }
    if (!shownFillUps().empty()) {
        entries.push_back(
            {network_.refills ? tr("Runs out") : tr("Fills up"), [this](QPointF at) { drawFillUpSymbol(at, 7); }});
        addLine(linePen(inks_.detour, 8), tr("Extra depot move"));
    }
    if (std::ranges::any_of(network_.links, &Link::closed)) {
        entries.push_back({tr("Closed"), [this](QPointF at) { drawClosedSymbol(at); }});
    }
    if (!view_.scene().survey().unserved.empty() && !style_.forDriver) {
        addLine(QPen(inks_.risk, 3, Qt::DotLine), tr("Cannot be served"));
    }
    if (overlay_.trips.empty() && !network_.remarks.empty()) {
        entries.push_back({tr("Cut, split or closed"), [this](QPointF at) { drawRemarkSymbol(at); }});
    }
    return entries;
}

void MapPainter::drawKey() {
    constexpr double kSymbolRoom = 40;
    const QRectF strip = view_.frame().adjusted(0, view_.frame().height() - kKeyHeight, 0, 0);
    painter_.fillRect(strip, inks_.veil(235));
    const std::vector<KeyEntry> entries = keyEntries();
    const auto widthOf = [&](const KeyEntry& entry) {
        return kSymbolRoom + painter_.fontMetrics().horizontalAdvance(entry.text);
    };
    for (int size = 11; size >= 8; --size) {
        setTextSize(painter_, size);
        if (std::transform_reduce(entries.begin(), entries.end(), 0.0, std::plus(), widthOf) <= strip.width()) {
            break;
        }
    }
    QPointF at(strip.left(), strip.center().y());
    for (const KeyEntry& entry : entries) {
        if (at.x() + widthOf(entry) - 6 <= strip.right()) {
            entry.drawSymbol(at + QPointF(17, 0));
            painter_.setPen(inks_.faintInk);
            painter_.drawText(at + QPointF(33, 4), entry.text);
            at.rx() += widthOf(entry);
        }
    }
}

void MapPainter::drawCredit() {
    const QString credit = Wording::text(network_.attribution);
    if (credit.isEmpty()) {
        return;
    }
    setTextSize(painter_, style_.lettering ? 10 : 8);
    QRectF area(0, 0, painter_.fontMetrics().horizontalAdvance(credit) + 8, 14);
    area.moveBottomRight(view_.frame().bottomRight() - QPointF(0, keyHeight()));
    painter_.fillRect(area, inks_.veil());
    painter_.setPen(inks_.faintInk);
    painter_.drawText(area, Qt::AlignCenter | Qt::TextDontClip, credit);
    labels_.reserve(area);
}

void MapPainter::drawScale() {
    const bool toScale = view_.scene().toScale();
    const double longest = 110 / view_.scale();
    const double unit = style_.units == Units::metric ? 1 : longest >= kMile ? kMile : kYard;
    const double decade = unit * std::pow(10, std::floor(std::log10(longest / unit)));
    const double metres = decade * (longest >= 5 * decade ? 5 : longest >= 2 * decade ? 2 : 1);
    const double bar = toScale ? metres * view_.scale() + 8 : 0;
    QString text = Wording(network_, style_.units).length(metres);
    if (!toScale) {
        text = view_.scene().schematic() ? tr("Schematic: laid out from road distances, not a true map")
                                         : tr("No scale: the coordinates have no known unit");
    }
    if (network_.fictional) {
        text = tr("%1 · A fictional town").arg(text);
    }
    setTextSize(painter_, 11);
    const QRectF area(view_.frame().topLeft(), QSizeF(bar + painter_.fontMetrics().horizontalAdvance(text) + 16, 21));
    painter_.fillRect(area, inks_.veil());
    painter_.setPen(QPen(inks_.faintInk, 1.2));
    painter_.drawText(area.topLeft() + QPointF(bar + 8, 15), text);
    if (toScale) {
        painter_.drawPolyline(QPolygonF({{8, 8}, {8, 14}, {bar, 14}, {bar, 8}}).translated(area.topLeft()));
    }
    labels_.reserve(area);
}

void MapPainter::drawNorth() {
    if (!network_.plane) {
        return;
    }
    const QRectF area(view_.frame().right() - 24, view_.frame().top() + 2, 22, 34);
    painter_.fillRect(area, inks_.veil());
    painter_.setPen(Qt::NoPen);
    painter_.setBrush(inks_.faintInk);
    painter_.drawPolygon(QPolygonF({{11, 3}, {17, 19}, {11, 15}, {5, 19}}).translated(area.topLeft()));
    setTextSize(painter_, 11, true);
    painter_.setPen(inks_.faintInk);
    //: North, on a map
    painter_.drawText(area, Qt::AlignHCenter | Qt::AlignBottom, tr("N"));
    labels_.reserve(area);
}

} // namespace scarp
