// What a plan's map says in words: the key, and the labels in their order of importance.
#include "ui/drawing/map/map_names.h"
#include "ui/drawing/map/map_painter.h"
#include "ui/drawing/map/map_symbols.h"
#include "ui/drawing/polyline.h"

#include <numeric>

namespace scarp {

void MapPainter::pinBox(const QString& text, const QColor& fill, const MapLabels::Anchor& anchor) {
    if (view_.frame().contains(anchor.point)) {
        labels_.pin(Label::of(labels_.font(), text, Label::Form::box, fill), {&anchor, 1}, 110,
                    LabelSpace::Cover::route);
    }
}

void MapPainter::labelTerminals() {
    const Fleet& fleet = view_.scene().fleet();
    for (const SiteIndex site : view_.scene().terminals()) {
        pinBox(Wording(view_.scene().scenario()).siteName(fleet, site), inks_.ink,
               {view_.node(fleet.nodeOfSite(site)), 6});
    }
}

void MapPainter::labelFillUps() {
    constexpr int kMostLabelled = 12;
    const auto shown = shownFillUps();
    for (int rank = 0; rank < std::min(kMostLabelled, sizeOf(shown)); ++rank) {
        const PlanOverlay::FillUp& fillUp = *shown[rank];
        const QString text = overlay_.isReplay
                                 ? tr("Trip %1").arg(fillUp.trip + 1)
                                 : tr("Trip %1: %2").arg(fillUp.trip + 1).arg(Wording::percent(fillUp.chance));
        pinBox(text, inks_.risk, {view_.node(fillUp.node), 0.7 * radiusOf(fillUp)});
    }
}

void MapPainter::labelWeighings() {
    constexpr int kMostLabelled = 12;
    int labelled = 0;
    for (const PlanOverlay::Weighing& weighing : overlay_.weighings) {
        if (!isDimmed(weighing.checkpoint.trip) && (weighing.decision || !overlay_.isReplay) &&
            view_.frame().contains(view_.node(weighing.node)) && labelled++ < kMostLabelled) {
            const QString text = !weighing.decision ? weighing.labels.at(static_cast<int>(style_.units))
                                 : weighing.decision == ExtraMove::Kind::chosen ? tr("Chose to unload")
                                                                                : tr("Carried on");
            pinBox(text, colourOf(weighing), {view_.node(weighing.node), 6});
        }
    }
}

void MapPainter::addWeighingKeys(std::vector<MapFurniture::KeyEntry>& entries) {
    if (!overlay_.weighings.empty()) {
        entries.push_back({tr("Checkpoint"),
                           [this](QPainter&, QPointF at) { drawCheckpointSymbol(painter_, inks_, at, 6, inks_.ink); }});
    }
    for (const auto& [kind, text] : {std::pair(ExtraMove::Kind::chosen, tr("Chosen unloading")),
                                     {ExtraMove::Kind::skipped, tr("Skipped unloading")}}) {
        if (const auto found =
                std::ranges::find(overlay_.weighings, std::optional(kind), &PlanOverlay::Weighing::decision);
            found != overlay_.weighings.end()) {
            entries.push_back(MapFurniture::KeyEntry::ofLine(text, linePen(colourOf(*found), 6)));
        }
    }
}
void MapPainter::labelTrips() {
    for (int trip = 0; trip < sizeOf(overlay_.trips); ++trip) {
        std::vector<PlanOverlay::Pass> served;
        std::ranges::copy_if(overlay_.trips[trip], std::back_inserter(served), [&](const PlanOverlay::Pass& pass) {
            return pass.step.service && view_.shows(pass.step.link);
        });
        Label number = Label::of(labels_.font(), QString::number(trip + 1), Label::Form::pill, colourOf(trip));
        // It sits on its own line, as a road's number does.
        for (int tried = 0; tried < sizeOf(served) && !isDimmed(trip); ++tried) {
            number.centre = headingAt(view_.pass(served[(served.size() / 2 + tried) % served.size()]), 0.35).p1();
            if (labels_.put(number, LabelSpace::Cover::route)) {
                break;
            }
        }
    }
}

void MapPainter::labelStreets() {
    constexpr int kMostLabels = 500;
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
    MapNames names(labels_, view_, 4 * view_.tripWidth());
    for (const MapNames::Street& street : names.streetsOf(links)) {
        if (sizeOf(labels_.placed()) < kMostLabels) {
            names.writeAlong(street);
        }
    }
    if (view_.scene().hasNames() || view_.roominess() <= 14) {
        return;
    }
    std::vector<bool> done(network_.nodes.size());
    for (const LinkIndex link : links) {
        for (const NodeIndex node : {network_.links[link].from, network_.links[link].to}) {
            if (!done[node] && view_.frame().contains(view_.node(node)) && sizeOf(labels_.placed()) < kMostLabels) {
                done[node] = true;
                names.writeId(node, 24);
            }
        }
    }
}

std::vector<MapFurniture::KeyEntry> MapPainter::keyEntries() {
    std::vector<MapFurniture::KeyEntry> entries;
    const auto addLine = [&](const QPen& pen, const QString& text) {
        entries.push_back(MapFurniture::KeyEntry::ofLine(text, pen));
    };
    addColourKeys(entries);
    if (!overlay_.trips.empty() && overlay_.areas.empty() && !showsQuantities()) {
        const QColor colour = style_.litTrip >= 0 ? colourOf(style_.litTrip) : inks_.faintInk;
        addLine(linePen(colour, 3), tr("Serving"));
        if (style_.layers.travel) {
            addLine(travelPen(colour, 1.6), tr("Travelling"));
        }
    }
    if (!overlay_.missing.empty()) {
        addLine(linePen(inks_.streetToServe, 2.5), tr("In no trip"));
    } else if (overlay_.trips.empty() && !showsQuantities()) {
        addLine(linePen(inks_.streetToServe, 2.5), tr("To be served"));
        addLine(linePen(inks_.street, 2.5), tr("Only driven"));
    }
    if (!shownFillUps().empty()) {
        entries.push_back({view_.scene().fleet().refills ? tr("Runs out") : tr("Fills up"),
                           [this](QPainter&, QPointF at) { drawFillUpSymbol(painter_, inks_, at, 7); }});
        addLine(detourPen(inks_, 2), tr("Extra move"));
    }
    addWeighingKeys(entries);
    if (std::ranges::any_of(network_.links, &Link::closed) || std::ranges::any_of(network_.nodes, &Node::closed)) {
        entries.push_back({tr("Closed"), [this](QPainter&, QPointF at) { drawClosedSymbol(painter_, inks_, at); }});
    }
    if (!view_.scene().servable().unserved.empty()) {
        addLine(QPen(inks_.risk, 3, Qt::DotLine), tr("Cannot be served"));
    }
    if (overlay_.trips.empty() && !view_.scene().servable().remarks.empty()) {
        entries.push_back({tr("Cut, split or closed"), [this](QPainter&, QPointF at) { drawRemarkSymbol(at); }});
    }
    if (overlay_.trips.empty() && style_.layers.points && network_.points &&
        std::ranges::any_of(network_.points->unplaced, [](const Remark& point) { return point.place.has_value(); })) {
        entries.push_back({tr("Point not placed"), [this](QPainter&, QPointF at) { drawUnplacedSymbol(at); }});
    }
    return entries;
}

} // namespace scarp
