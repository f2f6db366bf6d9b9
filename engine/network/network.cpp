#include "engine/network/network.h"

#include <algorithm>
#include <cmath>

namespace scarp {

std::optional<NodeIndex> Network::findNode(const std::string& id) const {
    const auto found = std::ranges::find(nodes, id, &Node::id);
    return found == nodes.end() ? std::nullopt : std::optional(static_cast<NodeIndex>(found - nodes.begin()));
}

bool Network::hasGeometry() const {
    return !nodes.empty() && std::ranges::all_of(nodes, [](const Node& node) { return node.position.has_value(); });
}

std::optional<double> Network::groundLength() const {
    if (!hasGeometry()) {
        return std::nullopt;
    }
    double length = 0;
    for (const Link& link : links) {
        Point at = *nodes[link.from].position;
        const auto moveTo = [&](Point next) {
            length += std::hypot(next.x - at.x, next.y - at.y);
            at = next;
        };
        std::ranges::for_each(link.bends, moveTo);
        moveTo(*nodes[link.to].position);
    }
    return length;
}

} // namespace scarp
