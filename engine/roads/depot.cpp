#include "engine/roads/depot.h"

#include "engine/roads/road_model.h"

namespace scarp {
namespace {

std::vector<NodeIndex> candidates(const Network& network, const RoadModel& roads) {
    std::vector<NodeIndex> nodes;
    for (NodeIndex node = 0; node < sizeOf(network.nodes); ++node) {
        if (!roads.stopsAt(node).empty()) {
            nodes.push_back(node);
        }
    }
    if (nodes.empty()) {
        throw InputError(Phrase::tr("no street can be driven there and back; check the one-way streets"),
                         network.source);
    }
    return nodes;
}

/// How far each node is from the middle of the given ones, in any unit.
std::vector<double> offCentre(const Network& network, const RoadAccess& access, const std::vector<NodeIndex>& nodes) {
    std::vector<double> distance(network.nodes.size());
    if (network.hasGeometry()) {
        Point middle;
        for (const NodeIndex node : nodes) {
            const Point at = *network.nodes[node].position;
            middle = {middle.x + at.x / sizeOf(nodes), middle.y + at.y / sizeOf(nodes)};
        }
        std::ranges::transform(network.nodes, distance.begin(),
                               [&](const Node& node) { return distanceBetween(middle, *node.position); });
        return distance;
    }
    // The greatest road distance from a few far corners, each of which is the furthest from those before.
    const Graph roads = Graph::ofRoadsBothWays(network, access);
    for (int sweep = 0; sweep < 4; ++sweep) {
        const NodeIndex corner = std::ranges::max(nodes, {}, [&](NodeIndex node) { return distance[node]; });
        std::ranges::transform(
            shortestPathTree(roads, corner).distance, distance, distance.begin(),
            [&](Cost now, double before) { return std::max(static_cast<double>(now), sweep > 1 ? before : 0); });
    }
    return distance;
}

} // namespace

NodeIndex depotNear(const Network& network, const VehicleSize& size, const std::vector<Point>& positions, Point place) {
    return std::ranges::min(candidates(network, RoadModel(network, size)), {},
                            [&](NodeIndex node) { return distanceBetween(place, positions[node]); });
}

NodeIndex depotNear(const Network& network, const VehicleSize& size, Point place) {
    std::vector<Point> positions(network.nodes.size());
    std::ranges::transform(network.nodes, positions.begin(), [](const Node& node) { return *node.position; });
    return depotNear(network, size, positions, place);
}

NodeIndex centralDepot(const Network& network, const VehicleSize& size) {
    std::vector<int> servedLinksAt(network.nodes.size());
    const RoadModel roads(network, size);
    for (LinkIndex index = 0; index < sizeOf(network.links); ++index) {
        if (const Link& link = network.links[index]; link.service && !roads.access().bars(index)) {
            ++servedLinksAt[link.from];
            ++servedLinksAt[link.to];
        }
    }
    std::vector<NodeIndex> nodes = candidates(network, roads);
    const auto rank = [&](NodeIndex node) { return std::min(servedLinksAt[node], 3); };
    const int best = rank(std::ranges::max(nodes, {}, rank));
    std::erase_if(nodes, [&](NodeIndex node) { return rank(node) < best; });
    const std::vector<double> distance = offCentre(network, roads.access(), nodes);
    return std::ranges::min(nodes, {}, [&](NodeIndex node) { return distance[node]; });
}

} // namespace scarp
