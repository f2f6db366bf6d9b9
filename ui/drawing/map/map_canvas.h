#pragma once

#include "ui/drawing/labels/map_labels.h"
#include "ui/drawing/map/map_furniture.h"

namespace scarp {

struct MapStyle {
    /// The trip that stands out, or -1.
    int litTrip = -1;
    /// Without it a small map shows only lines and symbols.
    bool lettering = true;
    const colours::Scheme* inks = &colours::kLight;
    Units units = Units::metric;
    LayerChoice layers;
    /// For what the caller has drawn beneath.
    QString credit;
};

/// One map while it is being painted: what its layers read, and what they add to.
struct MapCanvas {
    QPainter& painter;
    const MapProjection& view;
    const PlanOverlay& overlay;
    const MapStyle& style;
    const MapScene& scene = view.scene();
    const Network& network = scene.network();
    const colours::Scheme& inks = *style.inks;
    /// Without lettering it has no area, so that drawing does not fill it in vain.
    MapLabels labels{style.lettering ? view.frame() : QRectF(), painter.font()};
    /// What the layer that is being drawn adds to the key.
    std::vector<MapFurniture::KeyEntry> key;

    [[nodiscard]] bool isDimmed(int trip) const { return style.litTrip >= 0 && trip != style.litTrip; }
    [[nodiscard]] bool isRoomy() const { return style.lettering && view.roominess() > 6; }
    /// They take the place of the routes.
    [[nodiscard]] bool showsQuantities() const { return style.layers.colourBy == ColourBy::quantity; }
    [[nodiscard]] bool showsTripLines() const {
        return !overlay.trips.empty() && overlay.areas.empty() && !showsQuantities();
    }
    [[nodiscard]] QColor colourOf(int trip) const;
    /// For a trip's lines in the key.
    [[nodiscard]] QColor tripKeyColour() const { return style.litTrip >= 0 ? colourOf(style.litTrip) : inks.faintInk; }
    [[nodiscard]] double streetWidth() const { return std::max(1.0, 0.7 * view.tripWidth()); }
    /// Likeliest first.
    [[nodiscard]] std::vector<const PlanOverlay::FillUp*> shownFillUps() const;

    /// The passes on which the trip serves, or else those on which it only travels.
    void drawTrip(int trip, bool service);
    /// Nothing if the course is too short for one.
    void drawArrow(const QPolygonF& course, double size, const QColor& colour);
    /// A street's line, or a ring around a point, with the painter's pen.
    void outline(const WorkPlace& place);
    /// A label with a leader, if the anchor is in view and there is room.
    void pinBox(const QString& text, const QColor& fill, const MapLabels::Anchor& anchor);
    void addKeyLine(const QString& text, const QPen& pen) { key.push_back(MapFurniture::KeyEntry::ofLine(text, pen)); }
    /// `draw` is called once all layers are drawn.
    void addKeySymbol(const QString& text, std::function<void(QPointF)> draw);
};

} // namespace scarp
