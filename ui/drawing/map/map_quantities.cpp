// Streets in the colours of their quantities, and the keys to colours that have a meaning.

#include "ui/drawing/map/map_painter.h"
#include "ui/drawing/map/map_symbols.h"

#include <QPainter>

namespace scarp {
namespace {

double quantityAt(const Network& network, const WorkPlace& place) {
    return (place.isPoint ? network.nodes[place.index].service : network.links[place.index].service)->demand;
}

} // namespace

std::vector<double> MapPainter::quantityClasses() const {
    std::vector<double> all;
    std::ranges::transform(view_.scene().servable().served, std::back_inserter(all),
                           [&](const WorkPlace& place) { return quantityAt(network_, place); });
    std::ranges::sort(all);
    std::vector<double> starts;
    for (std::size_t shade = 0; shade < inks_.amounts.size() && !all.empty(); ++shade) {
        starts.push_back(all[shade * all.size() / inks_.amounts.size()]);
    }
    starts.erase(std::unique(starts.begin(), starts.end()), starts.end());
    return starts;
}

void MapPainter::drawQuantities() {
    const std::vector<double> starts = quantityClasses();
    const double width = 1.3 * view_.tripWidth() + 0.5;
    for (const WorkPlace& place : view_.scene().servable().served) {
        const auto shade = std::ranges::upper_bound(starts, quantityAt(network_, place)) - starts.begin() - 1;
        painter_.setPen(linePen(QColor(inks_.amounts.at(shade)), place.isPoint ? width + 5 : width));
        if (place.isPoint && style_.layers.points) {
            painter_.drawPoint(view_.node(place.index));
        } else if (!place.isPoint && view_.shows(place.index)) {
            painter_.drawPolyline(view_.link(place.index));
        }
    }
}

void MapPainter::addColourKeys(std::vector<MapFurniture::KeyEntry>& entries) const {
    const auto add = [&](const QString& text, const QColor& colour) {
        entries.push_back(MapFurniture::KeyEntry::ofLine(text, linePen(colour, 4)));
    };
    if (showsQuantities()) {
        const Wording words(view_.scene().scenario(), style_.units);
        const std::vector<double> starts = quantityClasses();
        for (std::size_t shade = 0; shade < starts.size(); ++shade) {
            add("≥ " + words.demand(starts[shade]), QColor(inks_.amounts.at(shade)));
        }
    }
    for (int day = 0; style_.layers.colourBy == ColourBy::day && day < view_.scene().fleet().week.value_or(0); ++day) {
        add(Wording::weekday(day), inks_.trip(day));
    }
}

} // namespace scarp
