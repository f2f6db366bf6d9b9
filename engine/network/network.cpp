#include "engine/network/network.h"

#include <algorithm>

namespace scarp {

std::optional<NodeIndex> Network::findNode(const std::string& id) const {
    const auto found = std::ranges::find(nodes, id, &Node::id);
    return found == nodes.end() ? std::nullopt : std::optional(static_cast<NodeIndex>(found - nodes.begin()));
}

bool Network::hasGeometry() const {
    return !nodes.empty() && std::ranges::all_of(nodes, [](const Node& node) { return node.position.has_value(); });
}

std::optional<double> Network::groundLength() const {
    double length = 0;
    for (const Link& link : links) {
        if (!link.metres) {
            return std::nullopt;
        }
        length += *link.metres;
    }
    return length;
}

} // namespace scarp
