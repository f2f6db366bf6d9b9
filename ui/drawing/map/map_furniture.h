#pragma once

#include "ui/drawing/labels/label_space.h"
#include "ui/drawing/map/map_projection.h"
#include "ui/words/wording.h"

#include "ui/drawing/colours.h"

#include <QPainter>

namespace scarp {

/// What lies over a map's edges: the key, the scale, north and the credit.
class MapFurniture {
    Q_DECLARE_TR_FUNCTIONS(MapFurniture)

public:
    struct KeyEntry {
        QString text;
        std::function<void(QPainter&, QPointF)> drawSymbol;

        [[nodiscard]] static KeyEntry ofLine(const QString& text, const QPen& pen);
    };

    /// Without `lettering` there is only the credit: the network's, and these further ones.
    MapFurniture(const MapProjection& view, const QFont& font, Units units, bool lettering, QStringList credits);

    void reserve(LabelSpace& space) const;
    void paint(QPainter& painter, const colours::Scheme& inks, const std::vector<KeyEntry>& key) const;

private:
    void measureScale(const MapProjection& view, const QFont& font, Units units);
    void paintKey(QPainter& painter, const colours::Scheme& inks, const std::vector<KeyEntry>& entries) const;

    /// Each area is empty if the map lacks that part.
    QRectF keyArea_;
    QRectF scaleArea_;
    QRectF northArea_;
    QRectF creditArea_;
    QString scaleText_;
    double scaleBar_ = 0;
    QString credit_;
};

/// Draws the scene's backdrop, if it has one and it is wanted.
void drawBackdrop(QPainter& painter, const MapProjection& view, const LayerChoice& layers, const colours::Scheme& inks);
/// The credit for that, or nothing.
[[nodiscard]] QString backdropCredit(const MapScene& scene, const LayerChoice& layers);
/// The part of a frame that the key and the scale leave free.
[[nodiscard]] QRectF mapInterior(const QRectF& frame, bool lettering);

} // namespace scarp
