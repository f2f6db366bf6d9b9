#include "engine/roads/road_access.h"

#include <algorithm>

namespace scarp {

const RoadRule* ruleAgainst(std::span<const RoadRule> rules, const VehicleSize& size) {
    const auto found = std::ranges::find_if(rules, [&](const RoadRule& rule) { return rule.stops(size); });
    return found == rules.end() ? nullptr : &*found;
}

RoadAccess::RoadAccess(const Network& network, const VehicleSize& size) {
    for (const Node& node : network.nodes) {
        barriers_.push_back(ruleAgainst(node.rules, size) != nullptr);
    }
    for (const Link& link : network.links) {
        const bool barred = ruleAgainst(link.rules, size) != nullptr;
        links_.push_back({{!barred && link.carriesTraffic(false), !barred && link.carriesTraffic(true)}, barred});
        meetsBarriers_ = meetsBarriers_ || (!barred && (stopsAt(link.from) || stopsAt(link.to)));
    }
}

RoadCounts countRoads(const Network& network, const RoadAccess& access) {
    RoadCounts counts;
    std::vector<bool> hidden(network.nodes.size());
    for (LinkIndex index = 0; index < sizeOf(network.links); ++index) {
        const Link& link = network.links[index];
        hidden[link.from] = hidden[link.to] = true;
        for (const SideNode& side : link.sideNodes) {
            hidden[side.node] = true;
        }
    }
    for (LinkIndex index = 0; index < sizeOf(network.links); ++index) {
        if (const Link& link = network.links[index]; !access.bars(index)) {
            hidden[link.from] = hidden[link.to] = false;
            ++counts.links;
            counts.oneWayLinks += link.oneWay ? 1 : 0;
            counts.metres = counts.metres && link.metres ? std::optional(*counts.metres + *link.metres) : std::nullopt;
        }
    }
    counts.nodes = static_cast<int>(std::ranges::count(hidden, false));
    for (const TurnRules::Restriction& rule : network.turns.restrictions) {
        const bool moot = std::ranges::any_of(rule.approach, [&](Step step) { return access.bars(step.link); });
        counts.turnRestrictions += moot ? 0 : 1;
    }
    return counts;
}

} // namespace scarp
