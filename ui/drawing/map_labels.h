#pragma once

#include "ui/drawing/map_projection.h"

#include "ui/drawing/colours.h"

#include <QHash>
#include <QPainter>

namespace scarp {

/// Writes on a map, and keeps labels from covering each other: the earlier one wins.
class MapLabels {
public:
    MapLabels(QPainter& painter, const MapProjection& view, const colours::Scheme& inks)
        : painter_(painter), view_(view), inks_(inks) {}

    /// Keeps later labels off this area.
    void reserve(const QRectF& area) { taken_.emplace_back(area); }
    /// Text on a rounded patch of colour, centred on the point. False if there is no room.
    bool badge(QPointF centre, const QString& text, const QColor& fill, const QColor& rim = {});
    /// The same in the nearest free place, with a line to the point.
    void callOut(QPointF point, const QString& text, const QColor& fill, const QColor& rim);
    /// The same, in the first free place around a symbol of this radius.
    void badgeBeside(QPointF point, double radius, const QString& text, const QColor& fill);
    /// Names the links along their course, in the order given, where they are long enough on screen. If `insist`,
    /// each name is written once wherever there is room near its street.
    void streetNames(const std::vector<LinkIndex>& links, bool insist);
    void nodeIds(const std::vector<LinkIndex>& links);

private:
    [[nodiscard]] QSizeF badgeSize(const QString& text) const;
    bool writeAlong(const QPolygonF& course, const QString& name, bool insist);
    bool claim(const QPolygonF& area);
    bool writeAt(const QTransform& place, const QString& text);

    QPainter& painter_;
    const MapProjection& view_;
    const colours::Scheme& inks_;
    QHash<QString, QList<QPointF>> written_;
    std::vector<QPolygonF> taken_;
};

/// The painter's font at a size in the painter's own units, which is the same on screen and paper.
void setTextSize(QPainter& painter, int pixels, bool bold = false);

} // namespace scarp
