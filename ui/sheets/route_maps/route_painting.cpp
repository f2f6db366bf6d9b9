// Paints what a RouteMap has laid out.
#include "ui/drawing/map/map_symbols.h"
#include "ui/drawing/polyline.h"
#include "ui/sheets/route_maps/route_map.h"

namespace scarp {
namespace {

const colours::Scheme& kInks = colours::kLight;

QPen routePen(bool service, double laneWidth) {
    return service ? linePen(kInks.ink, 1.1 + 0.24 * laneWidth) : travelPen(kInks.ink, 0.6 + 0.11 * laneWidth);
}

} // namespace

void RouteMap::paint(QPainter& painter) const {
    painter.save();
    painter.setClipRect(view_.frame());
    painter.setRenderHint(QPainter::Antialiasing);
    drawBackdrop(painter, view_, layers_, kInks);
    paintStreets(painter);
    paintLine(painter);
    labels_.paint(painter, kInks);
    for (const Symbol& symbol : symbols_) {
        paintSymbol(painter, symbol);
    }
    furniture_.paint(painter, kInks, keyEntries());
    painter.restore();
}

void RouteMap::paintStreets(QPainter& painter) const {
    const std::vector<Link>& links = view_.scene().network().links;
    painter.setPen(linePen(kInks.street, std::clamp(view_.roominess() / 12, 0.8, 2.4)));
    for (LinkIndex link = 0; link < sizeOf(links); ++link) {
        if (view_.shows(link)) {
            painter.drawPolyline(view_.link(link));
        }
    }
    for (LinkIndex link = 0; link < sizeOf(links); ++link) {
        if (links[link].closed && view_.shows(link)) {
            drawClosedSymbol(painter, kInks, headingAt(view_.link(link), 0.5).p1());
        }
    }
}

void RouteMap::paintLine(QPainter& painter) const {
    for (const RouteLine::Leg& leg : line_.legs()) {
        const QPen pen = routePen(leg.service, laneWidth());
        if (!isOverview()) {
            // A white edge shows which line goes on where two cross.
            painter.setPen(QPen(kInks.blank, pen.widthF() + 2.2, Qt::SolidLine, Qt::FlatCap, Qt::RoundJoin));
            painter.drawPolyline(leg.line);
        }
        painter.setPen(pen);
        painter.drawPolyline(leg.line);
    }
}

void RouteMap::paintSymbol(QPainter& painter, const Symbol& symbol) {
    const QPointF at = symbol.heading.p1();
    const double radius = symbol.radius;
    painter.setPen(QPen(kInks.ink, symbol.shape == Symbol::Shape::ring ? 1.4 : 0.4));
    painter.setBrush(symbol.shape == Symbol::Shape::ring ? kInks.blank : kInks.ink);
    switch (symbol.shape) {
    case Symbol::Shape::arrow: drawArrowhead(painter, symbol.heading, radius, kInks.ink); break;
    case Symbol::Shape::spot: break;
    case Symbol::Shape::dot:
    case Symbol::Shape::ring: painter.drawEllipse(at, radius, radius); break;
    case Symbol::Shape::square:
        painter.drawRect(QRectF(at - QPointF(radius, radius), at + QPointF(radius, radius)));
        break;
    case Symbol::Shape::diamond: drawFillUpSymbol(painter, kInks, at, radius + 2); break;
    }
}

std::vector<MapFurniture::KeyEntry> RouteMap::keyEntries() const {
    using Entry = MapFurniture::KeyEntry;
    std::vector<Entry> entries{Entry::ofLine(tr("Serving"), routePen(true, 6)),
                               Entry::ofLine(tr("Travelling"), routePen(false, 6))};
    if (!isOverview() ||
        (!route_.area && std::ranges::any_of(route_.signs, [](const Route::Sign& sign) { return !sign.alert; }))) {
        entries.push_back({isOverview() ? tr("A detail map starts") : tr("Start"), [](QPainter& painter, QPointF at) {
                               paintSymbol(painter, {Symbol::Shape::ring, {at, at}, 3});
                           }});
    }
    const auto addLabel = [&](const QString& text, const Label& sample) {
        entries.push_back({text, [sample](QPainter& painter, QPointF at) {
                               Label shown = sample;
                               shown.centre = at;
                               shown.paint(painter, kInks);
                           }});
    };
    if (!route_.parts.empty()) {
        addLabel(tr("Step"), numberOf(route_.parts.front()));
        if (view_.scene().goesByIds()) {
            addLabel(tr("Node"), Label::of(labels_.font(), "123"));
        }
    }
    if (std::ranges::any_of(view_.scene().network().links, &Link::closed)) {
        entries.push_back({tr("Closed"), [](QPainter& painter, QPointF at) { drawClosedSymbol(painter, kInks, at); }});
    }
    return entries;
}

} // namespace scarp
