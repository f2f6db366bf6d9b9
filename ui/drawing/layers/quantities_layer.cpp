// Streets in the colours of their quantities.
#include "ui/drawing/layers/map_layer.h"
#include "ui/drawing/map/map_symbols.h"

namespace scarp {
namespace {

double quantityAt(const Network& network, const WorkPlace& place) {
    return (place.isPoint ? network.nodes[place.index].service : network.links[place.index].service)->demand;
}

/// Where each of the scheme's colours for amounts starts.
std::vector<double> quantityClasses(const MapCanvas& map) {
    std::vector<double> all;
    std::ranges::transform(map.scene.servable().served, std::back_inserter(all),
                           [&](const WorkPlace& place) { return quantityAt(map.network, place); });
    std::ranges::sort(all);
    std::vector<double> starts;
    for (std::size_t shade = 0; shade < map.inks.amounts.size() && !all.empty(); ++shade) {
        starts.push_back(all[shade * all.size() / map.inks.amounts.size()]);
    }
    starts.erase(std::unique(starts.begin(), starts.end()), starts.end());
    return starts;
}

void drawQuantities(MapCanvas& map) {
    if (!map.showsQuantities()) {
        return;
    }
    const std::vector<double> starts = quantityClasses(map);
    const double width = 1.3 * map.view.tripWidth() + 0.5;
    const bool withPoints = map.style.layers.shows(kPointsLayer);
    for (const WorkPlace& place : map.scene.servable().served) {
        const auto shade = std::ranges::upper_bound(starts, quantityAt(map.network, place)) - starts.begin() - 1;
        map.painter.setPen(linePen(QColor(map.inks.amounts.at(shade)), place.isPoint ? width + 5 : width));
        if (!place.isPoint) {
            map.outline(place);
        } else if (withPoints) {
            map.painter.drawPoint(map.view.node(place.index));
        }
    }
    const Wording words(map.scene.scenario(), map.style.units);
    for (std::size_t shade = 0; shade < starts.size(); ++shade) {
        map.addKeyLine("≥ " + words.demand(starts[shade]), linePen(QColor(map.inks.amounts.at(shade)), 4));
    }
}

} // namespace

MapLayer quantitiesLayer() {
    return {.name = "quantities", .draw = drawQuantities};
}

} // namespace scarp
