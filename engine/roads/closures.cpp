#include "engine/roads/closures.h"

namespace scarp {
namespace {

const std::string kWayPrefix = "way/";
const std::string kNodePrefix = "node/";

} // namespace

RoadNames::RoadNames(const Network& network) : network_(network) {
    for (LinkIndex link = 0; link < sizeOf(network.links); ++link) {
        links_[network.links[link].id].insert(link);
        links_[wayOf(network.links[link])].insert(link);
    }
    for (NodeIndex node = 0; node < sizeOf(network.nodes); ++node) {
        nodes_.emplace(network.nodes[node].id, node);
    }
}

RoadParts RoadNames::find(const std::string& id) const {
    const auto lookUp = [&](const auto& index, const std::string& prefix) {
        return index.find(id.starts_with(prefix) && !index.contains(id) ? id.substr(prefix.size()) : id);
    };
    RoadParts found;
    if (const auto links = lookUp(links_, kWayPrefix); links != links_.end()) {
        found.links = links->second;
    }
    if (const auto node = lookUp(nodes_, kNodePrefix); node != nodes_.end()) {
        found.nodes = {node->second};
    }
    return found;
}

std::vector<std::string> RoadNames::idsOf(const RoadParts& parts) const {
    std::vector<std::string> ids;
    for (const NodeIndex node : parts.nodes) {
        const std::string& id = network_.nodes[node].id;
        ids.push_back(links_.contains(id) ? kNodePrefix + id : id);
    }
    std::set<std::string> ways;
    for (const LinkIndex link : parts.links) {
        if (const std::string& id = wayOf(network_.links[link]); ways.insert(id).second) {
            ids.push_back(nodes_.contains(id) ? kWayPrefix + id : id);
        }
    }
    return ids;
}

Point middleOf(const Network& network, const Link& link) {
    std::vector<Point> course{*network.nodes[link.from].position};
    course.insert(course.end(), link.bends.begin(), link.bends.end());
    course.push_back(*network.nodes[link.to].position);
    double left = 0;
    for (std::size_t index = 1; index < course.size(); ++index) {
        left += distanceBetween(course[index - 1], course[index]) / 2;
    }
    for (std::size_t index = 1; index < course.size(); ++index) {
        const Point from = course[index - 1];
        const Point to = course[index];
        const double step = distanceBetween(from, to);
        if (step > 0 && left <= step) {
            return {from.x + (to.x - from.x) * left / step, from.y + (to.y - from.y) * left / step};
        }
        left -= step;
    }
    return course.back();
}

std::vector<NodeIndex> barriersOf(const Network& network) {
    // A side node at which no other road joins is there only because it is a gate.
    constexpr int kAsSideNode = 1;
    constexpr int kAsEnd = 2;
    std::vector<int> uses(network.nodes.size());
    for (const Link& link : network.links) {
        uses[link.from] += kAsEnd;
        uses[link.to] += kAsEnd;
        for (const SideNode side : link.sideNodes) {
            uses[side.node] += kAsSideNode;
        }
    }
    std::vector<NodeIndex> barriers;
    for (NodeIndex node = 0; node < sizeOf(network.nodes); ++node) {
        const Node& one = network.nodes[node];
        if (one.closed || one.opened || !one.rules.empty() || uses[node] == kAsSideNode) {
            barriers.push_back(node);
        }
    }
    return barriers;
}

} // namespace scarp
