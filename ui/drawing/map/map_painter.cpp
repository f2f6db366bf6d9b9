#include "ui/drawing/map/map_painter.h"

#include "ui/drawing/map/map_symbols.h"
#include "ui/drawing/polyline.h"
#include <cmath>

namespace scarp {
namespace {

/// More detours than this would hide the trips.
constexpr int kMostDetours = 5;
/// A rare extra move would look like a common one, the more so without a label. A chosen trip shows its own anyway.
constexpr double kLeastChanceOnMap = 0.02;
constexpr double kLeastChanceOnSmallMap = 0.05;

} // namespace

QColor MapPainter::colourOf(int trip) const {
    const QColor colour = inks_.trip(overlay_.colours[trip]);
    return isDimmed(trip) ? inks_.faded(colour) : colour;
}

MapPainter::MapPainter(QPainter& painter, const MapProjection& view, const PlanOverlay& overlay, MapStyle style)
    : painter_(painter), view_(view), network_(view.scene().network()), overlay_(overlay), style_(std::move(style)),
      inks_(*style_.inks), labels_(style_.lettering ? view.frame() : QRectF(), painter.font()) {}

void MapPainter::paint() {
    painter_.save();
    painter_.setClipRect(view_.frame());
    painter_.setRenderHint(QPainter::Antialiasing);

    drawBackdrop(painter_, view_, style_.layers, inks_);
    drawMarks();
    drawStreets();
    showsQuantities() ? drawQuantities() : drawRoutes();
    drawDetours();
    drawRemarks();
    if (style_.layers.points) {
        drawUnplacedPoints();
    }
    drawTerminals();
    drawWeighings();
    drawFillUps();
    const MapFurniture furniture(view_, painter_.font(), style_.units, style_.lettering,
                                 {backdropCredit(view_.scene(), style_.layers), style_.credit});
    if (style_.lettering) {
        furniture.reserve(labels_.space());
        labelTerminals();
        labelAreas();
        labelFillUps();
        labelWeighings();
        if (!showsQuantities()) {
            labelTrips();
        }
        if (style_.layers.names) {
            labelStreets();
        }
        labels_.paint(painter_, inks_);
    }
    furniture.paint(painter_, inks_, keyEntries());
    painter_.restore();
}

void MapPainter::drawRoutes() {
    drawAreas();
    for (const bool dimmed : {true, false}) {
        for (const bool service : {false, true}) {
            for (int trip = 0; trip < sizeOf(overlay_.trips); ++trip) {
                if (isDimmed(trip) == dimmed && (service || style_.layers.travel)) {
                    drawTrip(trip, service);
                }
            }
        }
    }
    if (style_.layers.points) {
        drawPointTasks();
    }
}
std::vector<const PlanOverlay::FillUp*> MapPainter::shownFillUps() const {
    std::vector<const PlanOverlay::FillUp*> shown;
    for (const PlanOverlay::FillUp& fillUp : overlay_.fillUps) {
        if (!isDimmed(fillUp.trip) &&
            (style_.litTrip >= 0 || fillUp.chance >= (style_.lettering ? kLeastChanceOnMap : kLeastChanceOnSmallMap))) {
            shown.push_back(&fillUp);
        }
    }
    return shown;
}

void MapPainter::drawStreets() {
    const bool bare = overlay_.trips.empty();
    const double width = std::max(1.0, 0.7 * view_.tripWidth());
    // The links of a direct network would cover the whole map.
    for (LinkIndex index = 0; index < sizeOf(network_.links) && !network_.direct; ++index) {
        if (!view_.shows(index)) {
            if ((bare || network_.links[index].service) && view_.frames(index)) {
                painter_.setPen(QPen(inks_.street, 1, Qt::DashLine));
                painter_.drawPolyline(view_.link(index));
            }
            continue;
        }
        const Link& link = network_.links[index];
        const QPolygonF course = view_.link(index);
        const QColor colour = bare && link.service ? inks_.streetToServe : inks_.street;
        painter_.setPen(linePen(colour, width));
        painter_.drawPolyline(course);
        labels_.space().addLine(course, width, LabelSpace::Cover::street);
        if (link.closed) {
            drawClosedSymbol(painter_, inks_, headingAt(course, 0.5).p1());
        } else if (link.oneWay && bare) {
            drawArrow(view_.pass({{index, link.turned}}), 2 * width + 1, inks_.streetToServe);
        }
    }
    for (NodeIndex node = 0; node < sizeOf(network_.nodes); ++node) {
        if (network_.nodes[node].closed) {
            drawClosedSymbol(painter_, inks_, view_.node(node));
        }
    }
    painter_.setPen(linePen(inks_.streetToServe, width + 0.6));
    for (const TaskIndex task : overlay_.missing) {
        if (const WorkPlace& place = view_.scene().servable().served[task];
            !place.isPoint && view_.shows(place.index)) {
            painter_.drawPolyline(view_.link(place.index));
        }
    }

    painter_.setPen(QPen(inks_.risk, width + 1, Qt::DotLine));
    for (const UnservedPlace& unserved : view_.scene().servable().unserved) {
        if (unserved.place.isPoint) {
            painter_.drawEllipse(view_.node(unserved.place.index), 4, 4);
        } else if (view_.shows(unserved.place.index)) {
            painter_.drawPolyline(view_.link(unserved.place.index));
        }
    }
}

void MapPainter::drawMarks() {
    painter_.setPen(linePen(inks_.highlight, std::max(5.0, 3.6 * view_.tripWidth())));
    for (const TaskIndex task : overlay_.marked) {
        if (const WorkPlace& place = view_.scene().servable().served[task]; place.isPoint) {
            painter_.drawEllipse(view_.node(place.index), 4, 4);
        } else if (view_.shows(place.index)) {
            painter_.drawPolyline(view_.link(place.index));
        }
    }
}

void MapPainter::drawRemarks() {
    for (const Remark& remark : view_.scene().servable().remarks) {
        if (remark.place && overlay_.trips.empty()) {
            drawRemarkSymbol(view_.point(MapScene::onScreen(*remark.place)));
        }
    }
}

void MapPainter::drawRemarkSymbol(QPointF at) {
    painter_.setPen(QPen(inks_.extraMoves(1).darker(120), 1.5));
    painter_.setBrush(inks_.blank);
    painter_.drawEllipse(at, 3, 3);
}

void MapPainter::drawUnplacedPoints() {
    if (!network_.points || !overlay_.trips.empty()) {
        return;
    }
    for (const Remark& point : network_.points->unplaced) {
        if (point.place) {
            drawUnplacedSymbol(view_.point(MapScene::onScreen(*point.place)));
        }
    }
}

void MapPainter::drawUnplacedSymbol(QPointF at) {
    painter_.setPen(QPen(inks_.risk, 1.5));
    for (const QPointF arm : {QPointF(3, 3), QPointF(3, -3)}) {
        painter_.drawLine(at - arm, at + arm);
    }
}

void MapPainter::drawDetours() {
    const auto shown = shownFillUps();
    // The usual ones are thin, or they would hide the routes beneath.
    const double width = overlay_.isReplay || style_.litTrip >= 0 ? std::max(2.2, view_.tripWidth()) : 1.3;
    for (const QPen& pen : {linePen(inks_.detour, width + 1.8), detourPen(inks_, width)}) {
        painter_.setPen(pen);
        for (int rank = 0; rank < sizeOf(shown) && (overlay_.isReplay || rank < kMostDetours); ++rank) {
            QPolygonF way;
            for (const Step step : shown[rank]->detour) {
                way += view_.course(step);
            }
            painter_.drawPolyline(way);
        }
    }
}

void MapPainter::drawTrip(int trip, bool service) {
    const QColor colour = colourOf(trip);
    const double width = view_.tripWidth() * (trip == style_.litTrip ? 1.2 : 1);
    const QPen pen = service ? linePen(colour, width) : travelPen(colour, std::max(1.0, 0.55 * width));
    // Travel is drawn in unbroken runs, so that the dashes show even where links are shorter than a dash.
    QPolygonF run;
    const auto finishRun = [&] {
        painter_.setPen(pen);
        painter_.drawPolyline(run);
        labels_.space().addLine(std::exchange(run, {}), pen.widthF(),
                                isDimmed(trip) ? LabelSpace::Cover::street : LabelSpace::Cover::route);
    };

    for (const PlanOverlay::Pass& pass : overlay_.trips[trip]) {
        if (pass.step.service != service || !view_.shows(pass.step.link)) {
            finishRun();
            continue;
        }
        const QPolygonF course = view_.pass(pass);
        run += course;
        if (service) {
            finishRun();
        }
        if (!isDimmed(trip) && (service || trip == style_.litTrip)) {
            drawArrow(course, (service ? 1.35 : 1) * width + 1.2, colour);
        }
    }
    finishRun();
}

void MapPainter::drawArrow(const QPolygonF& course, double size, const QColor& colour) {
    if (lengthOf(course) < std::max(16.0, 4 * size)) {
        return;
    }
    const QLineF heading = headingAt(course, 0.68);
    drawArrowhead(painter_, heading, size, colour);
    labels_.space().addSpot(heading.p1(), 1.6 * size, LabelSpace::Cover::route);
}

void MapPainter::drawPointTasks() {
    const std::vector<WorkPlace>& places = view_.scene().servable().served;
    const auto dot = [&](Arc arc, const QColor& colour) {
        if (const WorkPlace& place = places[taskOf(arc)]; place.isPoint) {
            painter_.setPen(QPen(inks_.blank, 1));
            painter_.setBrush(colour);
            painter_.drawEllipse(view_.node(place.index), view_.tripWidth() + 2, view_.tripWidth() + 2);
            labels_.space().addSpot(view_.node(place.index), 2 * view_.tripWidth() + 4, LabelSpace::Cover::route);
        }
    };
    for (TaskIndex task = 0; task < sizeOf(places) && overlay_.plan.empty(); ++task) {
        dot(forwardArc(task), inks_.streetToServe);
    }
    for (const TaskIndex task : overlay_.missing) {
        dot(forwardArc(task), inks_.streetToServe);
    }
    for (int trip = 0; trip < sizeOf(overlay_.trips); ++trip) {
        // A trip without a way is on a day that is not shown, or stands in an area.
        for (const Arc arc : overlay_.trips[trip].empty() ? std::vector<Arc>() : overlay_.plan.trip(trip).arcs) {
            dot(arc, colourOf(trip));
        }
    }
    for (const PlanOverlay::Area& area : overlay_.areas) {
        std::ranges::for_each(area.tasks, [&](TaskIndex task) { dot(forwardArc(task), inks_.trip(area.colour)); });
    }
}

void MapPainter::drawTerminals() {
    const double size = style_.lettering ? 8 : 5.5;
    const QPolygonF house({{0, -1.25}, {1, -0.3}, {1, 0.95}, {-1, 0.95}, {-1, -0.3}});
    const QPolygonF skip({{-1.25, -0.8}, {1.25, -0.8}, {0.7, 0.85}, {-0.7, 0.85}});
    for (const SiteIndex site : view_.scene().terminals()) {
        const QPointF at = view_.node(view_.scene().fleet().nodeOfSite(site));
        const QPolygonF symbol = QTransform(size, 0, 0, size, at.x(), at.y()).map(site < 0 ? house : skip);
        painter_.setPen(QPen(inks_.blank, 1.5));
        painter_.setBrush(inks_.ink);
        painter_.drawPolygon(symbol);
        labels_.space().addSpot(at, 2 * size, LabelSpace::Cover::mark);
    }
}

double MapPainter::radiusOf(const PlanOverlay::FillUp& fillUp) const {
    return (isRoomy() ? 1 : 0.6) * (7 + 6 * std::sqrt(fillUp.chance));
}

void MapPainter::drawFillUps() {
    const auto draw = [&](NodeIndex node, double radius, LabelSpace::Cover cover) {
        drawFillUpSymbol(painter_, inks_, view_.node(node), radius);
        labels_.space().addSpot(view_.node(node), 1.6 * radius, cover);
    };
    for (const PlanOverlay::FillUp* fillUp : shownFillUps()) {
        for (const NodeIndex node : fillUp->nearby) {
            if (isRoomy() || style_.litTrip >= 0) {
                draw(node, 5, LabelSpace::Cover::route);
            }
        }
        draw(fillUp->node, radiusOf(*fillUp), LabelSpace::Cover::mark);
    }
}

QColor MapPainter::colourOf(const PlanOverlay::Weighing& weighing) const {
    return !weighing.decision                             ? inks_.ink
           : weighing.decision == ExtraMove::Kind::chosen ? inks_.chosen()
                                                          : inks_.skipped();
}

void MapPainter::drawWeighings() {
    const double radius = isRoomy() || style_.litTrip >= 0 ? 6.5 : 4.5;
    for (const PlanOverlay::Weighing& weighing : overlay_.weighings) {
        if (isDimmed(weighing.checkpoint.trip)) {
            continue;
        }
        QColor veiled = colourOf(weighing);
        veiled.setAlpha(130);
        QPolygonF way;
        for (const Step step : weighing.way) {
            way += view_.pass({step});
        }
        painter_.setPen(linePen(veiled, std::max(4.0, 3 * view_.tripWidth())));
        painter_.drawPolyline(way);
        drawCheckpointSymbol(painter_, inks_, view_.node(weighing.node), radius, colourOf(weighing));
        labels_.space().addSpot(view_.node(weighing.node), 2 * radius, LabelSpace::Cover::mark);
    }
}

} // namespace scarp
