#include "ui/drawing/map_painter.h"

#include "ui/drawing/colours.h"
#include "ui/drawing/polyline.h"
#include "ui/drawing/wording.h"

#include <numeric>

namespace scarp {
namespace {

constexpr double kKeyHeight = 22;
/// More detours than this would hide the trips.
constexpr int kMostDetours = 5;

QPen linePen(const QColor& colour, double width) {
    return {colour, width, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin};
}

QPen travelPen(const QColor& colour, double width) {
    QPen pen(colour, width, Qt::CustomDashLine, Qt::FlatCap, Qt::RoundJoin);
    pen.setDashPattern({5 / width, 3.5 / width});
    return pen;
}

QPen detourPen(double width) {
    return linePen(QColor(0xf7, 0xbd, 0xae), width);
}

QColor paler(const QColor& colour) {
    const auto mix = [](int channel) { return 255 - (255 - channel) / 5; };
    return {mix(colour.red()), mix(colour.green()), mix(colour.blue())};
}

} // namespace

QRectF mapInterior(const QRectF& frame, bool lettering) {
    return lettering ? frame.adjusted(26, 28, -26, -20 - kKeyHeight) : frame.adjusted(10, 10, -10, -10);
}

MapPainter::MapPainter(QPainter& painter, const MapProjection& view, const PlanOverlay& overlay, MapStyle style)
    : painter_(painter), view_(view), network_(view.scene().network()), overlay_(overlay), style_(std::move(style)),
      labels_(painter, view) {}

void MapPainter::paint() {
    painter_.save();
    painter_.setClipRect(view_.frame());
    painter_.setRenderHint(QPainter::Antialiasing);
    labels_.reserve(view_.frame().adjusted(0, view_.frame().height() - (style_.lettering ? kKeyHeight : 0), 0, 0));
    drawDetours();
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
    drawDepot();
    drawFillUps();
    drawCredit();
    if (style_.lettering) {
        drawScale();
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
        const QColor colour = bare && link.service ? colours::kStreetToServe : colours::kStreet;
        painter_.setPen(linePen(colour, width));
        painter_.drawPolyline(course);
        if (link.oneWay && bare) {
            drawArrow(course, 2 * width + 1, colour.darker(140));
        }
    }
    painter_.setPen(QPen(colours::kRisk, width + 1, Qt::DotLine));
    for (const UnservedSite& unserved : view_.scene().survey().unserved) {
        if (unserved.site.isPoint) {
            painter_.drawEllipse(view_.node(unserved.site.index), 4, 4);
        } else if (view_.shows(unserved.site.index)) {
            painter_.drawPolyline(view_.link(unserved.site.index));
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
    painter_.setPen(QPen(colours::extraMoves(1).darker(120), 1.5));
    painter_.setBrush(Qt::white);
    painter_.drawEllipse(at, 3, 3);
}

void MapPainter::drawDetours() {
    const auto shown = shownFillUps();
    painter_.setPen(detourPen(std::max(4.0, 3.6 * view_.tripWidth())));
    for (int rank = 0; rank < std::min(kMostDetours, sizeOf(shown)); ++rank) {
        for (const Step step : shown[rank]->detour) {
            if (view_.shows(step.link)) {
                painter_.drawPolyline(view_.link(step.link));
            }
        }
    }
}

void MapPainter::drawTrip(int trip, bool service) {
    const QColor colour = isDimmed(trip) ? paler(colours::trip(trip)) : colours::trip(trip);
    const double width = view_.tripWidth() * (trip == style_.litTrip ? 1.2 : 1);
    const QPen pen = service ? linePen(colour, width) : travelPen(colour, std::max(1.0, 0.55 * width));
    // Travel is drawn in unbroken runs, so that the dashes show even where links are shorter than a dash.
    QPolygonF run;
    const auto finishRun = [&] {
        painter_.setPen(pen);
        painter_.drawPolyline(std::exchange(run, {}));
    };
    const std::vector<PlanOverlay::Pass>& passes = overlay_.trips[trip];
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
            painter_.setPen(QPen(Qt::white, 1));
            painter_.setBrush(colour);
            painter_.drawEllipse(view_.node(site.index), view_.tripWidth() + 2, view_.tripWidth() + 2);
        }
    };
    for (TaskIndex task = 0; task < sizeOf(sites) && overlay_.plan.empty(); ++task) {
        dot(forwardArc(task), colours::kStreetToServe);
    }
    for (int trip = 0; trip < sizeOf(overlay_.plan); ++trip) {
        for (const Arc arc : overlay_.plan[trip]) {
            dot(arc, isDimmed(trip) ? paler(colours::trip(trip)) : colours::trip(trip));
        }
    }
}

void MapPainter::drawDepot() {
    const QPointF at = view_.node(*network_.depot);
    const double size = style_.lettering ? 8 : 5.5;
    const QPolygonF house({{0, -1.25}, {1, -0.3}, {1, 0.95}, {-1, 0.95}, {-1, -0.3}});
    const QPolygonF symbol = QTransform(size, 0, 0, size, at.x(), at.y()).map(house);
    painter_.setPen(QPen(Qt::white, 1.5));
    painter_.setBrush(colours::kInk);
    painter_.drawPolygon(symbol);
    labels_.reserve(symbol.boundingRect());
    if (style_.lettering) {
        labels_.badgeBeside(at, size + 3, tr("Depot"), colours::kInk);
    }
}

void MapPainter::drawFillUpSymbol(QPointF at, double radius) {
    painter_.setPen(QPen(Qt::white, 1.3));
    painter_.setBrush(colours::kRisk);
    painter_.drawPolygon(QPolygonF(
        {at + QPointF(0, -radius), at + QPointF(radius, 0), at + QPointF(0, radius), at + QPointF(-radius, 0)}));
}

void MapPainter::drawFillUps() {
    constexpr int kMostLabelled = 12;
    const auto shown = shownFillUps();
    const double scale = style_.lettering && view_.roominess() > 6 ? 1 : 0.6;
    const auto radiusOf = [&](const PlanOverlay::FillUp& fillUp) { return scale * (7 + 6 * std::sqrt(fillUp.chance)); };
    for (const PlanOverlay::FillUp* fillUp : shown) {
        for (const NodeIndex node : fillUp->nearby) {
            if (scale == 1 || style_.litTrip >= 0) {
                drawFillUpSymbol(view_.node(node), 5);
            }
        }
        const double radius = radiusOf(*fillUp);
        drawFillUpSymbol(view_.node(fillUp->node), radius);
        labels_.reserve(QRectF(view_.node(fillUp->node) - QPointF(radius, radius), QSizeF(2 * radius, 2 * radius)));
    }
    for (int rank = 0; style_.lettering && rank < std::min(kMostLabelled, sizeOf(shown)); ++rank) {
        const PlanOverlay::FillUp& fillUp = *shown[rank];
        const QString text = tr("Trip %1: %2").arg(fillUp.trip + 1).arg(Wording::percent(fillUp.chance));
        labels_.badgeBeside(view_.node(fillUp.node), radiusOf(fillUp), text, colours::kRisk);
    }
}

void MapPainter::drawTripNumbers() {
    for (const auto& [pass, text] : style_.passLabels) {
        const QPolygonF course = view_.pass(overlay_.trips[style_.litTrip][pass]);
        for (const double share : {0.38, 0.2, 0.85}) {
            if (labels_.badge(headingAt(course, share).p1(), text, Qt::white, colours::trip(style_.litTrip))) {
                break;
            }
        }
    }
    for (int trip = 0; trip < sizeOf(overlay_.trips) && style_.passLabels.empty(); ++trip) {
        std::vector<PlanOverlay::Pass> served;
        std::ranges::copy_if(overlay_.trips[trip], std::back_inserter(served), [&](const PlanOverlay::Pass& pass) {
            return pass.step.service && view_.shows(pass.step.link);
        });
        for (int tried = 0; tried < std::min(8, sizeOf(served)) && !isDimmed(trip); ++tried) {
            const QPolygonF course = view_.pass(served[(served.size() / 2 + tried) % served.size()]);
            if (labels_.badge(headingAt(course, 0.35).p1(), QString::number(trip + 1), colours::trip(trip))) {
                break;
            }
        }
    }
}

void MapPainter::drawNames() {
    std::vector<LinkIndex> links;
    if (style_.litTrip >= 0) {
        for (const PlanOverlay::Pass& pass : overlay_.trips[style_.litTrip]) {
            links.push_back(pass.step.link);
        }
    }
    if (view_.roominess() > 38) {
        links.resize(links.size() + network_.links.size());
        std::iota(links.end() - std::ssize(network_.links), links.end(), 0);
    }
    labels_.streetNames(links);
    if (std::ranges::all_of(network_.links, [](const Link& link) { return link.name.empty(); }) &&
        view_.roominess() > 14) {
        labels_.nodeIds(links);
    }
}

void MapPainter::drawKey() {
    const QRectF strip = view_.frame().adjusted(0, view_.frame().height() - kKeyHeight, 0, 0);
    painter_.fillRect(strip, QColor(255, 255, 255, 235));
    setTextSize(painter_, 11);
    QPointF at(strip.left() + 8, strip.center().y());
    const auto caption = [&](double symbolWidth, const QString& text) {
        painter_.setPen(colours::kFaintInk);
        painter_.drawText(at + QPointF(symbolWidth + 6, 4), text);
        at.rx() += symbolWidth + painter_.fontMetrics().horizontalAdvance(text) + 22;
    };
    const auto lineEntry = [&](const QPen& pen, const QString& text) {
        painter_.setPen(pen);
        painter_.drawLine(at, at + QPointF(22, 0));
        caption(24, text);
    };
    if (overlay_.trips.empty()) {
        lineEntry(linePen(colours::kStreetToServe, 2.5), tr("To be served"));
        lineEntry(linePen(colours::kStreet, 2.5), tr("Only driven"));
    } else {
        const QColor colour = style_.litTrip >= 0 ? colours::trip(style_.litTrip) : colours::kFaintInk;
        lineEntry(linePen(colour, 3), tr("Serving"));
        lineEntry(travelPen(colour, 1.6), tr("Travelling"));
    }
    if (!shownFillUps().empty()) {
        drawFillUpSymbol(at + QPointF(6, 0), 7);
        caption(12, tr("Fills up (share of days)"));
        lineEntry(detourPen(8), tr("Extra depot move"));
    }
    if (!view_.scene().survey().unserved.empty()) {
        lineEntry(QPen(colours::kRisk, 3, Qt::DotLine), tr("Cannot be served"));
    }
    if (overlay_.trips.empty() && !network_.remarks.empty()) {
        drawRemarkSymbol(at + QPointF(4, 0));
        caption(8, tr("Cut, split or closed"));
    }
}

void MapPainter::drawCredit() {
    const QString credit = QString::fromStdString(network_.attribution);
    if (credit.isEmpty()) {
        return;
    }
    setTextSize(painter_, style_.lettering ? 10 : 8);
    QRectF area(0, 0, painter_.fontMetrics().horizontalAdvance(credit) + 8, 14);
    area.moveBottomRight(view_.frame().bottomRight() - QPointF(0, style_.lettering ? kKeyHeight : 0));
    painter_.fillRect(area, QColor(255, 255, 255, 220));
    painter_.setPen(colours::kFaintInk);
    painter_.drawText(area, Qt::AlignCenter, credit);
    labels_.reserve(area);
}

void MapPainter::drawScale() {
    const bool schematic = !view_.scene().toScale();
    const double longest = 110 / view_.scale();
    const double decade = std::pow(10, std::floor(std::log10(longest)));
    const double metres = decade * (longest >= 5 * decade ? 5 : longest >= 2 * decade ? 2 : 1);
    const double bar = schematic ? 0 : metres * view_.scale() + 8;
    QString text =
        metres >= 1000 ? tr("%1 km").arg(Wording::number(metres / 1000)) : tr("%1 m").arg(Wording::number(metres));
    if (schematic) {
        text = view_.scene().schematic() ? tr("Schematic: laid out from road distances, not a true map")
                                         : tr("No scale: the coordinates have no known unit");
    }
    if (network_.fictional) {
        text = tr("%1 · A fictional town").arg(text);
    }
    setTextSize(painter_, 11);
    const QRectF area(view_.frame().topLeft(), QSizeF(bar + painter_.fontMetrics().horizontalAdvance(text) + 16, 21));
    painter_.fillRect(area, QColor(255, 255, 255, 220));
    painter_.setPen(QPen(colours::kFaintInk, 1.2));
    painter_.drawText(area.topLeft() + QPointF(bar + 8, 15), text);
    if (!schematic) {
        painter_.drawPolyline(QPolygonF({{8, 8}, {8, 14}, {bar, 14}, {bar, 8}}).translated(area.topLeft()));
    }
    labels_.reserve(area);
}

} // namespace scarp
