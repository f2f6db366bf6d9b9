#pragma once

#include "ui/drawing/map_labels.h"

#include "ui/drawing/wording.h"

#include <QCoreApplication>
#include <QPen>

namespace scarp {

struct MapStyle {
    /// The trip that stands out, or -1.
    int litTrip = -1;
    /// Without it a small map shows only lines and symbols.
    bool lettering = true;
    const colours::Scheme* inks = &colours::kLight;
    Units units = Units::metric;

    /// A numbered run of the lit trip's passes, or a point if it is empty.
    struct Step {
        int first = 0;
        int end = 0;
        QString number;
        bool service = false;
        QPointF world;
    };

    /// The lit trip is black, for any printer, and its steps are numbered in place of the trips.
    bool forDriver = false;
    std::vector<Step> steps;
    bool fadeOtherSteps = false;
    /// The outlines of detail maps, with their names.
    std::vector<std::pair<QRectF, QString>> insets;
};

/// Draws a map, for the screen and for paper.
class MapPainter {
    Q_DECLARE_TR_FUNCTIONS(MapPainter)

public:
    MapPainter(QPainter& painter, const MapProjection& view, const PlanOverlay& overlay, MapStyle style);

    void paint();

private:
    struct KeyEntry {
        QString text;
        std::function<void(QPointF)> drawSymbol;
    };

    [[nodiscard]] static QPen linePen(const QColor& colour, double width);
    [[nodiscard]] static QPen travelPen(const QColor& colour, double width);
    [[nodiscard]] QColor colourOf(int trip) const;
    [[nodiscard]] bool isDimmed(int trip) const { return style_.litTrip >= 0 && trip != style_.litTrip; }
    [[nodiscard]] std::vector<const PlanOverlay::FillUp*> shownFillUps() const;

    void drawStreets();
    void drawRemarks();
    void drawRemarkSymbol(QPointF at);
    void drawDetours();
    void drawTrip(int trip, bool service);
    void drawPasses(int trip, std::span<const PlanOverlay::Pass> passes, bool service, bool dimmed);
    void drawMarks();
    void drawClosedSymbol(QPointF at);
    void drawArrow(const QPolygonF& course, double size, const QColor& colour);
    void drawPointTasks();
    void drawTerminals();
    void drawFillUps();
    void drawFillUpSymbol(QPointF at, double radius);
    void drawTripNumbers();
    void drawStepNumbers();
    void drawInsets();
    void drawNames();

    [[nodiscard]] double keyHeight() const;
    [[nodiscard]] std::vector<KeyEntry> keyEntries();
    void drawKey();
    void drawCredit();
    void drawScale();
    void drawNorth();

    QPainter& painter_;
    const MapProjection& view_;
    const Network& network_;
    const PlanOverlay& overlay_;
    MapStyle style_;
    const colours::Scheme& inks_;
    MapLabels labels_;
};

/// The part of a frame that the key and the scale leave free.
[[nodiscard]] QRectF mapInterior(const QRectF& frame, bool lettering);

} // namespace scarp
