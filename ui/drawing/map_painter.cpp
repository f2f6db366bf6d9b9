#include "ui/drawing/map_painter.h"

#include "ui/drawing/colours.h"
#include "ui/drawing/polyline.h"
#include "ui/drawing/wording.h"

#include <numeric>

namespace scarp {
namespace {

/// More detours than this would hide the trips.
constexpr int kMostDetours = 5;

} // namespace

QPen MapPainter::linePen(const QColor& colour, double width) {
    return {colour, width, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin};
}

QPen MapPainter::travelPen(const QColor& colour, double width) {
    QPen pen(colour, width, Qt::CustomDashLine, Qt::FlatCap, Qt::RoundJoin);
    pen.setDashPattern({5 / width, 3.5 / width});
    return pen;
}

QColor MapPainter::colourOf(int trip) const {
    const QColor colour = style_.forDriver ? inks_.ink : inks_.trip(trip);
    return isDimmed(trip) ? inks_.faded(colour) : colour;
}

MapPainter::MapPainter(QPainter& painter, const MapProjection& view, const PlanOverlay& overlay, MapStyle style)
    : painter_(painter), view_(view), network_(view.scene().network()), overlay_(overlay), style_(std::move(style)),
      inks_(*style_.inks), labels_(painter, view, inks_) {}

void MapPainter::paint() {
    painter_.save();
    painter_.setClipRect(view_.frame());
    painter_.setRenderHint(QPainter::Antialiasing);
    labels_.reserve(view_.frame().adjusted(0, view_.frame().height() - keyHeight(), 0, 0));
    drawDetours();
    drawMarks();
    drawStreets();
    for (const bool dimmed : {true, false}) {
        for (const bool service : {false, true}) {
            for (int trip = 0; trip < sizeOf(overlay_.trips); ++trip) {
                if (isDimmed(trip) == dimmed) {
                    drawTrip(trip, service);
                }
            }
        }
    }
    drawRemarks();
    drawPointTasks();
    drawCredit();
    if (style_.lettering) {
        drawScale();
        drawNorth();
    }
    drawTerminals();
    drawFillUps();
    if (style_.lettering) {
        drawInsets();
        drawStepNumbers();
        drawTripNumbers();
        drawNames();
        drawKey();
    }
    painter_.restore();
}

std::vector<const PlanOverlay::FillUp*> MapPainter::shownFillUps() const {
    std::vector<const PlanOverlay::FillUp*> shown;
    for (const PlanOverlay::FillUp& fillUp : overlay_.fillUps) {
        if (!isDimmed(fillUp.trip)) {
            shown.push_back(&fillUp);
        }
    }
    return shown;
}

void MapPainter::drawStreets() {
    const bool bare = overlay_.trips.empty();
    const double width = std::max(1.0, 0.7 * view_.tripWidth());
    for (LinkIndex index = 0; index < sizeOf(network_.links); ++index) {
        if (!view_.shows(index)) {
            continue;
        }
        const Link& link = network_.links[index];
        const QPolygonF course = view_.link(index);
        const QColor colour = bare && link.service ? inks_.streetToServe : inks_.street;
        painter_.setPen(linePen(colour, width));
        painter_.drawPolyline(course);
        if (link.closed) {
            drawClosedSymbol(headingAt(course, 0.5).p1());
        } else if (link.oneWay && bare) {
            drawArrow(view_.pass({{index, link.turned}}), 2 * width + 1, inks_.streetToServe);
        }
    }
    painter_.setPen(linePen(inks_.streetToServe, width + 0.6));
    for (const TaskIndex task : overlay_.missing) {
        if (const Site& site = view_.scene().survey().served[task]; !site.isPoint && view_.shows(site.index)) {
            painter_.drawPolyline(view_.link(site.index));
        }
    }
    if (style_.forDriver) {
        return;
    }
    painter_.setPen(QPen(inks_.risk, width + 1, Qt::DotLine));
    for (const UnservedSite& unserved : view_.scene().survey().unserved) {
        if (unserved.site.isPoint) {
            painter_.drawEllipse(view_.node(unserved.site.index), 4, 4);
        } else if (view_.shows(unserved.site.index)) {
            painter_.drawPolyline(view_.link(unserved.site.index));
        }
    }
}

void MapPainter::drawClosedSymbol(QPointF at) {
    painter_.setPen(linePen(inks_.risk, 2.2));
    painter_.drawLine(at - QPointF(5, 5), at + QPointF(5, 5));
    painter_.drawLine(at - QPointF(5, -5), at + QPointF(5, -5));
}

void MapPainter::drawMarks() {
    painter_.setPen(linePen(inks_.highlight, std::max(5.0, 3.6 * view_.tripWidth())));
    for (const TaskIndex task : overlay_.marked) {
        if (const Site& site = view_.scene().survey().served[task]; site.isPoint) {
            painter_.drawEllipse(view_.node(site.index), 4, 4);
        } else if (view_.shows(site.index)) {
            painter_.drawPolyline(view_.link(site.index));
        }
    }
}

void MapPainter::drawRemarks() {
    for (const Remark& remark : network_.remarks) {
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

void MapPainter::drawDetours() {
    const auto shown = shownFillUps();
    painter_.setPen(linePen(inks_.detour, std::max(4.0, 3.6 * view_.tripWidth())));
    for (int rank = 0; rank < sizeOf(shown) && (overlay_.isReplay || rank < kMostDetours); ++rank) {
        for (const Step step : shown[rank]->detour) {
            if (view_.shows(step.link)) {
                painter_.drawPolyline(view_.link(step.link));
            }
        }
    }
}

void MapPainter::drawTrip(int trip, bool service) {
    const std::span passes(overlay_.trips[trip]);
    const bool inPart = style_.fadeOtherSteps && trip == style_.litTrip;
    if (!inPart) {
        drawPasses(trip, passes, service, isDimmed(trip));
        return;
    }
    if (!service) {
        drawPasses(trip, passes, true, true);
    }
    drawPasses(trip, passes.first(style_.steps.back().end).subspan(style_.steps.front().first), service, false);
}

void MapPainter::drawPasses(int trip, std::span<const PlanOverlay::Pass> passes, bool service, bool dimmed) {
    const QColor colour = dimmed && !isDimmed(trip) ? inks_.faded(colourOf(trip)) : colourOf(trip);
    const double width = view_.tripWidth() * (trip == style_.litTrip ? 1.2 : 1);
    const QPen pen = service ? linePen(colour, width) : travelPen(colour, std::max(1.0, 0.55 * width));
    // Travel is drawn in unbroken runs, so that the dashes show even where links are shorter than a dash.
    QPolygonF run;
    const auto finishRun = [&] {
        painter_.setPen(pen);
        painter_.drawPolyline(std::exchange(run, {}));
    };

    for (const PlanOverlay::Pass& pass : passes) {
        if (pass.step.service != service || !view_.shows(pass.step.link)) {
            finishRun();
            continue;
        }
        const QPolygonF course = view_.pass(pass);
        run += course;
        if (service) {
            finishRun();
        }
        if (!dimmed && (service || trip == style_.litTrip)) {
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
    const QPointF along = size * QPointF(heading.dx(), heading.dy());
    const QPointF across = 0.8 * QPointF(along.y(), -along.x());
    painter_.setPen(Qt::NoPen);
    painter_.setBrush(colour);
    painter_.drawPolygon(
        QPolygonF({heading.p1() + along, heading.p1() - 0.8 * along + across, heading.p1() - 0.8 * along - across}));
}

void MapPainter::drawPointTasks() {
    const std::vector<Site>& sites = view_.scene().survey().served;
    const auto dot = [&](Arc arc, const QColor& colour) {
        if (const Site& site = sites[taskOf(arc)]; site.isPoint) {
            painter_.setPen(QPen(inks_.blank, 1));
            painter_.setBrush(colour);
            painter_.drawEllipse(view_.node(site.index), view_.tripWidth() + 2, view_.tripWidth() + 2);
        }
    };
    for (TaskIndex task = 0; task < sizeOf(sites) && overlay_.plan.empty(); ++task) {
        dot(forwardArc(task), inks_.streetToServe);
    }
    for (const TaskIndex task : overlay_.missing) {
        dot(forwardArc(task), inks_.streetToServe);
    }
    for (int trip = 0; trip < sizeOf(overlay_.plan); ++trip) {
        for (const Arc arc : overlay_.plan[trip]) {
            dot(arc, colourOf(trip));
        }
    }
}

void MapPainter::drawTerminals() {
    const double size = style_.lettering ? 8 : 5.5;
    const QPolygonF house({{0, -1.25}, {1, -0.3}, {1, 0.95}, {-1, 0.95}, {-1, -0.3}});
    const QPolygonF skip({{-1.25, -0.8}, {1.25, -0.8}, {0.7, 0.85}, {-0.7, 0.85}});
    for (SiteIndex site = kDepotSite; site < sizeOf(network_.day.sites); ++site) {
        if (site != kDepotSite && network_.nodeOfSite(site) == network_.depot) {
            continue;
        }
        const QPointF at = view_.node(network_.nodeOfSite(site));
        const QPolygonF symbol = QTransform(size, 0, 0, size, at.x(), at.y()).map(site == kDepotSite ? house : skip);
        painter_.setPen(QPen(inks_.blank, 1.5));
        painter_.setBrush(inks_.ink);
        painter_.drawPolygon(symbol);
        labels_.reserve(symbol.boundingRect());
        if (style_.lettering) {
            labels_.badgeBeside(at, size + 4, Wording(network_).siteName(network_, site), inks_.ink);
        }
    }
}

void MapPainter::drawFillUpSymbol(QPointF at, double radius) {
    painter_.setPen(QPen(inks_.blank, 1.3));
    painter_.setBrush(inks_.risk);
    painter_.drawPolygon(QPolygonF(
        {at + QPointF(0, -radius), at + QPointF(radius, 0), at + QPointF(0, radius), at + QPointF(-radius, 0)}));
}

void MapPainter::drawFillUps() {
    constexpr int kMostLabelled = 12;
    const auto shown = shownFillUps();
    const double scale = style_.lettering && view_.roominess() > 6 ? 1 : 0.6;
    const auto radiusOf = [&](const PlanOverlay::FillUp& fillUp) {
        return style_.forDriver ? 8 : scale * (7 + 6 * std::sqrt(fillUp.chance));
    };
    for (const PlanOverlay::FillUp* fillUp : shown) {
        for (const NodeIndex node : fillUp->nearby) {
            if ((scale == 1 || style_.litTrip >= 0) && !style_.forDriver) {
                drawFillUpSymbol(view_.node(node), 5);
            }
        }
        const double radius = radiusOf(*fillUp);
        drawFillUpSymbol(view_.node(fillUp->node), radius);
        labels_.reserve(QRectF(view_.node(fillUp->node) - QPointF(radius, radius), QSizeF(2 * radius, 2 * radius)));
    }
    for (int rank = 0; style_.lettering && rank < std::min(kMostLabelled, sizeOf(shown)); ++rank) {
        const PlanOverlay::FillUp& fillUp = *shown[rank];
        const QString chance = Wording::percent(fillUp.chance);
        const QString text = style_.forDriver    ? chance
                             : overlay_.isReplay ? tr("Trip %1").arg(fillUp.trip + 1)
                                                 : tr("Trip %1: %2").arg(fillUp.trip + 1).arg(chance);
        labels_.badgeBeside(view_.node(fillUp.node), radiusOf(fillUp), text, inks_.risk);
    }
}

void MapPainter::drawInsets() {
    const auto outlineOf = [&](const QRectF& world) {
        return QRectF(view_.point(world.topLeft()), view_.point(world.bottomRight()));
    };
    painter_.setPen(QPen(inks_.faintInk, 0.4));
    painter_.setBrush(Qt::NoBrush);
    for (const auto& inset : style_.insets) {
        painter_.drawRect(outlineOf(inset.first));
    }
    for (const auto& [world, name] : style_.insets) {
        const QRectF outline = outlineOf(world);
        for (const QPointF corner :
             {outline.topLeft(), outline.topRight(), outline.bottomLeft(), outline.bottomRight()}) {
            if (labels_.badge(corner, name, inks_.rule, inks_.faintInk)) {
                break;
            }
        }
    }
}

void MapPainter::drawStepNumbers() {
    for (const bool service : {true, false}) {
        for (const MapStyle::Step& step : style_.steps) {
            if (step.service != service) {
                continue;
            }
            QPolygonF course;
            for (int pass = step.first; pass < step.end; ++pass) {
                course += view_.pass(overlay_.trips[style_.litTrip][pass]);
            }
            const QColor fill = service ? inks_.ink : inks_.blank;
            const QColor rim = service ? inks_.blank : inks_.ink;
            // A number on a street that is driven twice would lie on both passes, and on a short one it would hide the
            // arrow.
            const bool roomy = step.first < step.end && lengthOf(course) > 36 &&
                               overlay_.trips[style_.litTrip][(step.first + step.end) / 2].lanesOnLink == 1;
            const auto placeAt = [&](double share) {
                return labels_.badge(headingAt(course, share).p1(), step.number, fill, rim);
            };
            if (roomy && std::ranges::any_of(std::array{0.35, 0.5, 0.2, 0.85}, placeAt)) {
                continue;
            }
            const QPointF at = course.isEmpty() ? view_.point(step.world) : headingAt(course, 0.35).p1();
            const QPointF beside =
                course.isEmpty() ? at : headingAt(shiftedLeft(course, network_.drivesOnLeft ? 10 : -10), 0.35).p1();
            if (view_.frame().contains(at) && (course.isEmpty() || !labels_.badge(beside, step.number, fill, rim))) {
                labels_.callOut(at, step.number, fill, rim);
            }
        }
    }
}

void MapPainter::drawTripNumbers() {
    for (int trip = 0; trip < sizeOf(overlay_.trips) && !style_.forDriver; ++trip) {
        std::vector<PlanOverlay::Pass> served;
        std::ranges::copy_if(overlay_.trips[trip], std::back_inserter(served), [&](const PlanOverlay::Pass& pass) {
            return pass.step.service && view_.shows(pass.step.link);
        });
        for (int tried = 0; tried < std::min(8, sizeOf(served)) && !isDimmed(trip); ++tried) {
            const QPolygonF course = view_.pass(served[(served.size() / 2 + tried) % served.size()]);
            if (labels_.badge(headingAt(course, 0.35).p1(), QString::number(trip + 1), inks_.trip(trip))) {
                break;
            }
        }
    }
}

void MapPainter::drawNames() {
    std::vector<LinkIndex> links;
    for (const MapStyle::Step& step : style_.steps) {
        for (int pass = step.first; pass < step.end; ++pass) {
            links.push_back(overlay_.trips[style_.litTrip][pass].step.link);
        }
    }
    std::ranges::stable_sort(links, std::greater(), [&](LinkIndex link) { return lengthOf(view_.scene().link(link)); });
    labels_.streetNames(links, true);
    if (style_.litTrip >= 0) {
        for (const PlanOverlay::Pass& pass : overlay_.trips[style_.litTrip]) {
            links.push_back(pass.step.link);
        }
    }
    if (view_.roominess() > (style_.forDriver ? 24 : 38)) {
        links.resize(links.size() + network_.links.size());
        std::iota(links.end() - std::ssize(network_.links), links.end(), 0);
    }
    labels_.streetNames(links, false);
    if (!view_.scene().hasNames() && view_.roominess() > 14) {
        labels_.nodeIds(links);
    }
}

} // namespace scarp
