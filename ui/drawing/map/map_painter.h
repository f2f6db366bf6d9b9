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
    MapLayers layers;
    /// For what the caller has drawn beneath.
    QString credit;
};

/// Draws a network and its plan, for the screen and for paper.
class MapPainter {
    Q_DECLARE_TR_FUNCTIONS(MapPainter)

public:
    MapPainter(QPainter& painter, const MapProjection& view, const PlanOverlay& overlay, MapStyle style);

    void paint();

private:
    [[nodiscard]] QColor colourOf(int trip) const;
    [[nodiscard]] bool isDimmed(int trip) const { return style_.litTrip >= 0 && trip != style_.litTrip; }
    [[nodiscard]] std::vector<const PlanOverlay::FillUp*> shownFillUps() const;
    [[nodiscard]] bool isRoomy() const { return style_.lettering && view_.roominess() > 6; }
    [[nodiscard]] double radiusOf(const PlanOverlay::FillUp& fillUp) const;

    void drawRoutes();
    /// Where each of the scheme's colours for amounts starts.
    [[nodiscard]] std::vector<double> quantityClasses() const;
    void drawQuantities();
    void addColourKeys(std::vector<MapFurniture::KeyEntry>& entries) const;
    [[nodiscard]] bool showsQuantities() const { return style_.layers.colourBy == ColourBy::quantity; }
    void drawAreas();
    void labelAreas();
    void drawStreets();
    void drawRemarks();
    void drawRemarkSymbol(QPointF at);
    void drawUnplacedPoints();
    void drawUnplacedSymbol(QPointF at);
    void drawDetours();
    void drawTrip(int trip, bool service);
    void drawMarks();
    void drawArrow(const QPolygonF& course, double size, const QColor& colour);
    void drawPointTasks();
    void drawTerminals();
    void drawFillUps();
    [[nodiscard]] QColor colourOf(const PlanOverlay::Weighing& weighing) const;
    void drawWeighings();

    void pinBox(const QString& text, const QColor& fill, const MapLabels::Anchor& anchor);
    void labelTerminals();
    void labelFillUps();
    void labelWeighings();
    void addWeighingKeys(std::vector<MapFurniture::KeyEntry>& entries);
    void labelTrips();
    void labelStreets();
    [[nodiscard]] std::vector<MapFurniture::KeyEntry> keyEntries();

    QPainter& painter_;
    const MapProjection& view_;
    const Network& network_;
    const PlanOverlay& overlay_;
    MapStyle style_;
    const colours::Scheme& inks_;
    /// Without lettering it has no area, so that drawing does not fill it in vain.
    MapLabels labels_;
};

} // namespace scarp
