#include "ui/drawing/map/map_furniture.h"

#include "ui/drawing/map/backdrop_art.h"
#include "ui/drawing/text_size.h"

#include <cmath>
#include <numeric>

namespace scarp {

namespace {

constexpr double kKeyHeight = 22;
constexpr int kTextSize = 11;
constexpr int kSmallTextSize = 9;

} // namespace

void drawBackdrop(QPainter& painter, const MapProjection& view, const LayerChoice& layers,
                  const colours::Scheme& inks) {
    if (const BackdropArt* art = view.scene().backdrop(); art != nullptr && layers.shows(kBackdropLayer)) {
        art->paint(painter, view.toFrame(), view.frame(), inks);
    }
}

QString backdropCredit(const MapScene& scene, const LayerChoice& layers) {
    return scene.backdrop() != nullptr && layers.shows(kBackdropLayer)
               ? Wording::text(scene.backdrop()->source()->credit)
               : QString();
}
QRectF mapInterior(const QRectF& frame, bool lettering) {
    return lettering ? frame.adjusted(26, 34, -26, -20 - kKeyHeight) : frame.adjusted(10, 10, -10, -10);
}

MapFurniture::KeyEntry MapFurniture::KeyEntry::ofLine(const QString& text, const QPen& pen) {
    return {text, [pen](QPainter& painter, QPointF at) {
                painter.setPen(pen);
                painter.drawLine(at - QPointF(8, 0), at + QPointF(8, 0));
            }};
}

MapFurniture::MapFurniture(const MapProjection& view, const QFont& font, Units units, bool lettering,
                           QStringList credits) {
    credits.prepend(Wording::text(view.scene().network().attribution));
    credits.removeAll(QString());
    credits.removeDuplicates();
    credit_ = credits.join(" · ");
    const QRectF& frame = view.frame();
    if (lettering) {
        keyArea_ = frame.adjusted(0, frame.height() - kKeyHeight, 0, 0);
        northArea_ = view.scene().network().plane ? QRectF(frame.right() - 24, frame.top() + 2, 22, 34) : QRectF();
        measureScale(view, font, units);
    }
    if (!credit_.isEmpty()) {
        creditArea_.setSize({QFontMetricsF(sized(font, kSmallTextSize)).horizontalAdvance(credit_) + 8, 14});
        creditArea_.moveBottomRight(frame.bottomRight() - QPointF(0, keyArea_.height()));
    }
}

void MapFurniture::measureScale(const MapProjection& view, const QFont& font, Units units) {
    const MapScene& scene = view.scene();
    if (scene.toScale()) {
        const double longest = 110 / view.scale();
        const double unit = units == Units::metric ? 1 : longest >= kMile ? kMile : kYard;
        const double decade = unit * std::pow(10, std::floor(std::log10(longest / unit)));
        const double metres = decade * (longest >= 5 * decade ? 5 : longest >= 2 * decade ? 2 : 1);
        scaleBar_ = metres * view.scale() + 8;
        scaleText_ = Wording(scene.scenario(), units).length(metres);
    } else {
        scaleText_ = scene.schematic() ? tr("Schematic: laid out from road distances, not a true map")
                                       : tr("No scale: the coordinates have no known unit");
    }
    if (scene.network().fictional) {
        scaleText_ = tr("%1 · A fictional town").arg(scaleText_);
    }
    const double textWidth = QFontMetricsF(sized(font, kTextSize)).horizontalAdvance(scaleText_);
    scaleArea_ = {view.frame().topLeft(), QSizeF(scaleBar_ + textWidth + 16, 21)};
}

void MapFurniture::reserve(LabelSpace& space) const {
    for (const QRectF& area : {keyArea_, scaleArea_, northArea_, creditArea_}) {
        space.addBox(area);
    }
}

void MapFurniture::paint(QPainter& painter, const colours::Scheme& inks, const std::vector<KeyEntry>& key) const {
    for (const QRectF& area : {scaleArea_, northArea_, creditArea_}) {
        painter.fillRect(area, inks.veil());
    }
    painter.setPen(QPen(inks.faintInk, 1.2));
    setTextSize(painter, kSmallTextSize);
    painter.drawText(creditArea_, Qt::AlignCenter | Qt::TextDontClip, credit_);
    setTextSize(painter, kTextSize);
    painter.drawText(scaleArea_.topLeft() + QPointF(scaleBar_ + 8, 15), scaleText_);
    if (scaleBar_ > 0) {
        painter.drawPolyline(
            QPolygonF({{8, 8}, {8, 14}, {scaleBar_, 14}, {scaleBar_, 8}}).translated(scaleArea_.topLeft()));
    }
    if (!northArea_.isEmpty()) {
        setTextSize(painter, kTextSize, true);
        //: North, on a map
        painter.drawText(northArea_, Qt::AlignHCenter | Qt::AlignBottom, tr("N"));
        painter.setPen(Qt::NoPen);
        painter.setBrush(inks.faintInk);
        painter.drawPolygon(QPolygonF({{11, 3}, {17, 19}, {11, 15}, {5, 19}}).translated(northArea_.topLeft()));
    }
    if (!keyArea_.isEmpty()) {
        paintKey(painter, inks, key);
    }
}

void MapFurniture::paintKey(QPainter& painter, const colours::Scheme& inks,
                            const std::vector<KeyEntry>& entries) const {
    constexpr double kSymbolRoom = 40;
    painter.fillRect(keyArea_, inks.veil(235));
    const auto widthOf = [&](const KeyEntry& entry) {
        return kSymbolRoom + painter.fontMetrics().horizontalAdvance(entry.text);
    };
    for (int size = kTextSize; size >= kSmallTextSize; --size) {
        setTextSize(painter, size);
        if (std::transform_reduce(entries.begin(), entries.end(), 0.0, std::plus(), widthOf) <= keyArea_.width()) {
            break;
        }
    }
    QPointF at(keyArea_.left(), keyArea_.center().y());
    for (const KeyEntry& entry : entries) {
        if (at.x() + widthOf(entry) - 6 <= keyArea_.right()) {
            entry.drawSymbol(painter, at + QPointF(17, 0));
            painter.setPen(inks.faintInk);
            painter.drawText(at + QPointF(33, 4), entry.text);
            at.rx() += widthOf(entry);
        }
    }
}

} // namespace scarp
