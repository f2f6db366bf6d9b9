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

std::vector<UnloadingSite> Network::unloadingSites() const {
    std::vector<UnloadingSite> sites = day.sites;
    if (sites.empty() && day.isSet() && depot) {
        sites.push_back({*depot});
    }
    const double usual = day.unloadSeconds.value_or(unloadCost / costScale * secondsPerCost(day.travelSpeed));
    for (UnloadingSite& site : sites) {
        site.seconds = site.seconds.value_or(usual);
    }
    return sites;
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
