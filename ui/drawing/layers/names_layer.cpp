// The names of streets, or the ids of nodes where streets have none.
#include "ui/drawing/layers/map_layer.h"
#include "ui/drawing/map/map_names.h"

#include <numeric>

namespace scarp {
namespace {

void labelStreets(MapCanvas& map) {
    constexpr int kMostLabels = 500;
    const Network& network = map.network;
    std::vector<LinkIndex> links;
    if (map.style.litTrip >= 0) {
        for (const PlanOverlay::Pass& pass : map.overlay.trips[map.style.litTrip]) {
            links.push_back(pass.step.link);
        }
    }
    if (map.view.roominess() > 38) {
        links.resize(links.size() + network.links.size());
        std::iota(links.end() - std::ssize(network.links), links.end(), 0);
    }
    MapNames names(map.labels, map.view, 4 * map.view.tripWidth());
    const auto hasRoom = [&] { return sizeOf(map.labels.placed()) < kMostLabels; };
    for (const MapNames::Street& street : names.streetsOf(links)) {
        if (hasRoom()) {
            names.writeAlong(street);
        }
    }
    if (map.scene.hasNames() || map.view.roominess() <= 14) {
        return;
    }
    std::vector<bool> done(network.nodes.size());
    for (const LinkIndex link : links) {
        for (const NodeIndex node : {network.links[link].from, network.links[link].to}) {
            if (!done[node] && map.view.frame().contains(map.view.node(node)) && hasRoom()) {
                done[node] = true;
                names.writeId(node, 24);
            }
        }
    }
}

} // namespace

MapLayer namesLayer() {
    return {.name = "names", .title = QT_TRANSLATE_NOOP("MapLayer", "Street &names"), .label = labelStreets};
}

} // namespace scarp
