#include "engine/roads/network.h"

#include <algorithm>

namespace scarp {

std::optional<NodeIndex> Network::findNode(const std::string& id) const {
    const auto found = std::ranges::find(nodes, id, &Node::id);
    return found == nodes.end() ? std::nullopt : std::optional(static_cast<NodeIndex>(found - nodes.begin()));
}

bool Network::hasGeometry() const {
    return !nodes.empty() && std::ranges::all_of(nodes, [](const Node& node) { return node.position.has_value(); });
}

double Network::secondsPerCost(double kilometresAnHour) const {
    if (costIsDistance()) {
        return (costUnit == "km" ? 3600 : 3.6) / kilometresAnHour;
    }
    return costUnit == "min" ? 60 : costUnit == "h" ? 3600 : 1;
}

bool Network::hasSizeLimits() const {
    const auto limited = [](const auto& part) {
        return std::ranges::any_of(part.rules, [](const RoadRule& rule) { return rule.kind != RoadRule::Kind::ban; });
    };
    return std::ranges::any_of(links, limited) || std::ranges::any_of(nodes, limited);
}
bool Network::hasRoadSpeeds() const {
    return std::ranges::any_of(links, [](const Link& link) { return link.speed.has_value(); });
}
bool Network::hasRounds() const {
    const auto named = [](const auto& part) { return !part.routine.round.empty(); };
    return std::ranges::any_of(links, named) || std::ranges::any_of(nodes, named);
}
bool Network::hasRules() const {
    const auto ruled = [](const auto& part) { return !part.rules.empty(); };
    return std::ranges::any_of(links, ruled) || std::ranges::any_of(nodes, ruled);
}

} // namespace scarp
