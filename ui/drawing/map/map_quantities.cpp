// Streets in the colours of their quantities, and the keys to colours that have a meaning.

#include "ui/drawing/map/map_painter.h"
#include "ui/drawing/map/map_symbols.h"

#include <QPainter>

namespace scarp {
namespace {

double quantityAt(const Network& network, const Site& site) {
    return (site.isPoint ? network.nodes[site.index].service : network.links[site.index].service)->demand;
}

} // namespace

std::vector<double> MapPainter::quantityClasses() const {
    std::vector<double> all;
    std::ranges::transform(view_.scene().survey().served, std::back_inserter(all),
                           [&](const Site& site) { return quantityAt(network_, site); });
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
    for (const Site& site : view_.scene().survey().served) {
        const auto shade = std::ranges::upper_bound(starts, quantityAt(network_, site)) - starts.begin() - 1;
        painter_.setPen(linePen(QColor(inks_.amounts.at(shade)), site.isPoint ? width + 5 : width));
        if (site.isPoint && style_.layers.points) {
            painter_.drawPoint(view_.node(site.index));
        } else if (!site.isPoint && view_.shows(site.index)) {
            painter_.drawPolyline(view_.link(site.index));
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
