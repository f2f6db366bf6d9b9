// A cross on each closed road and junction.
#include "ui/drawing/layers/map_layer.h"
#include "ui/drawing/map/map_symbols.h"
#include "ui/drawing/polyline.h"

namespace scarp {
namespace {

void drawClosures(MapCanvas& map) {
    const auto cross = [&map](QPointF at) { drawClosedSymbol(map.painter, map.inks, at); };
    const Network& network = map.network;
    for (LinkIndex link = 0; link < sizeOf(network.links) && !network.direct; ++link) {
        if (network.links[link].closed && map.view.shows(link)) {
            cross(headingAt(map.view.link(link), 0.5).p1());
        }
    }
    for (NodeIndex node = 0; node < sizeOf(network.nodes); ++node) {
        if (network.nodes[node].closed) {
            cross(map.view.node(node));
        }
    }
    if (std::ranges::any_of(network.links, &Link::closed) || std::ranges::any_of(network.nodes, &Node::closed)) {
        map.addKeySymbol(MapLayer::tr("Closed"), cross);
    }
}

} // namespace

MapLayer closuresLayer() {
    return {.name = "closures", .draw = drawClosures};
}

} // namespace scarp
