#include "ui/drawing/map/map_canvas.h"

#include "ui/drawing/map/map_symbols.h"
#include "ui/drawing/polyline.h"

namespace scarp {
namespace {

/// A rare extra move would look like a common one, the more so without a label. A chosen trip shows its own anyway.
constexpr double kLeastChanceOnMap = 0.02;
constexpr double kLeastChanceOnSmallMap = 0.05;

} // namespace

QColor MapCanvas::colourOf(int trip) const {
    const QColor colour = inks.trip(overlay.colours[trip]);
    return isDimmed(trip) ? inks.faded(colour) : colour;
}

std::vector<const PlanOverlay::FillUp*> MapCanvas::shownFillUps() const {
    std::vector<const PlanOverlay::FillUp*> shown;
    for (const PlanOverlay::FillUp& fillUp : overlay.fillUps) {
        if (!isDimmed(fillUp.trip) &&
            (style.litTrip >= 0 || fillUp.chance >= (style.lettering ? kLeastChanceOnMap : kLeastChanceOnSmallMap))) {
            shown.push_back(&fillUp);
        }
    }
    return shown;
}

void MapCanvas::drawTrip(int trip, bool service) {
    const QColor colour = colourOf(trip);
    const double width = view.tripWidth() * (trip == style.litTrip ? 1.2 : 1);
    const QPen pen = service ? linePen(colour, width) : travelPen(colour, std::max(1.0, 0.55 * width));
    // Travel is drawn in unbroken runs, so that the dashes show even where links are shorter than a dash.
    QPolygonF run;
    const auto finishRun = [&] {
        painter.setPen(pen);
        painter.drawPolyline(run);
        labels.space().addLine(std::exchange(run, {}), pen.widthF(),
                               isDimmed(trip) ? LabelSpace::Cover::street : LabelSpace::Cover::route);
    };

    for (const PlanOverlay::Pass& pass : overlay.trips[trip]) {
        if (pass.step.service != service || !view.shows(pass.step.link)) {
            finishRun();
            continue;
        }
        const QPolygonF course = view.pass(pass);
        run += course;
        if (service) {
            finishRun();
        }
        if (!isDimmed(trip) && (service || trip == style.litTrip)) {
            drawArrow(course, (service ? 1.35 : 1) * width + 1.2, colour);
        }
    }
    finishRun();
}

void MapCanvas::drawArrow(const QPolygonF& course, double size, const QColor& colour) {
    if (lengthOf(course) < std::max(16.0, 4 * size)) {
        return;
    }
    const QLineF heading = headingAt(course, 0.68);
    drawArrowhead(painter, heading, size, colour);
    labels.space().addSpot(heading.p1(), 1.6 * size, LabelSpace::Cover::route);
}

void MapCanvas::outline(const WorkPlace& place) {
    if (place.isPoint) {
        painter.drawEllipse(view.node(place.index), 4, 4);
    } else if (view.shows(place.index)) {
        painter.drawPolyline(view.link(place.index));
    }
}

void MapCanvas::pinBox(const QString& text, const QColor& fill, const MapLabels::Anchor& anchor) {
    if (view.frame().contains(anchor.point)) {
        labels.pin(Label::of(labels.font(), text, Label::Form::box, fill), {&anchor, 1}, 110, LabelSpace::Cover::route);
    }
}

void MapCanvas::addKeySymbol(const QString& text, std::function<void(QPointF)> draw) {
    key.push_back({text, [draw = std::move(draw)](QPainter&, QPointF at) { draw(at); }});
}

} // namespace scarp
