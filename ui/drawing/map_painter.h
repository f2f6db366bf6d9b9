#pragma once

#include "ui/drawing/map_labels.h"

#include <QCoreApplication>

namespace scarp {

struct MapStyle {
    /// The trip that stands out, or -1.
    int litTrip = -1;
    /// Without it a small map shows only lines and symbols.
    bool lettering = true;
    /// Shown in place of the trips' numbers, each on the middle of a pass of the lit trip.
    std::vector<std::pair<int, QString>> passLabels;
};

/// Draws a map, for the screen and for paper.
class MapPainter {
    Q_DECLARE_TR_FUNCTIONS(MapPainter)

public:
    MapPainter(QPainter& painter, const MapProjection& view, const PlanOverlay& overlay, MapStyle style);

    void paint();

private:
    [[nodiscard]] bool isDimmed(int trip) const { return style_.litTrip >= 0 && trip != style_.litTrip; }
    [[nodiscard]] std::vector<const PlanOverlay::FillUp*> shownFillUps() const;

    void drawStreets();
    void drawRemarks();
    void drawRemarkSymbol(QPointF at);
    void drawDetours();
    void drawTrip(int trip, bool service);
    void drawArrow(const QPolygonF& course, double size, const QColor& colour);
    void drawPointTasks();
    void drawDepot();
    void drawFillUps();
    void drawFillUpSymbol(QPointF at, double radius);
    void drawTripNumbers();
    void drawNames();
    void drawKey();
    void drawCredit();
    void drawScale();

    QPainter& painter_;
    const MapProjection& view_;
    const Network& network_;
    const PlanOverlay& overlay_;
    MapStyle style_;
    MapLabels labels_;
};

/// The part of a frame that the key and the scale leave free.
[[nodiscard]] QRectF mapInterior(const QRectF& frame, bool lettering);

} // namespace scarp
