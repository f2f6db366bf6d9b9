#include "engine/roads/road_access.h"
#include "engine/roads/disjoint_sets.h"

#include <algorithm>

namespace scarp {

namespace {

const RoadRule* ruleFacing(std::span<const RoadRule> rules, const VehicleSize& size, bool backward,
                           bool exceptForAccess) {
    const auto found = std::ranges::find_if(rules, [&](const RoadRule& rule) {
        return rule.stops(size) && rule.exceptForAccess == exceptForAccess &&
               rule.direction != (backward ? Direction::forward : Direction::backward);
    });
    return found == rules.end() ? nullptr : &*found;
}

template <class Part> std::span<const RoadRule> rulesInForce(const Part& part) {
    return part.opened ? std::span<const RoadRule>() : std::span(part.rules);
}

} // namespace

const RoadRule* ruleAgainst(std::span<const RoadRule> rules, const VehicleSize& size) {
    return ruleFacing(rules, size, true, false) != nullptr ? ruleFacing(rules, size, false, false) : nullptr;
}

RoadAccess::RoadAccess(const Network& network, const VehicleSize& size) {
    std::vector<bool> gatesForAccess;
    bool anyForAccess = false;
    for (const Node& node : network.nodes) {
        barriers_.push_back(node.closed || ruleAgainst(rulesInForce(node), size) != nullptr);
        gatesForAccess.push_back(ruleFacing(rulesInForce(node), size, false, true) != nullptr);
        anyForAccess = anyForAccess || gatesForAccess.back();
    }
    for (const Link& link : network.links) {
        LinkAccess& access = links_.emplace_back();
        access.barred = ruleAgainst(rulesInForce(link), size) != nullptr;
        for (const int way : {0, 1}) {
            access.allowed[way] =
                link.carriesTraffic(way == 1) && ruleFacing(rulesInForce(link), size, way == 1, false) == nullptr;
            access.forAccess[way] =
                access.allowed[way] && ruleFacing(rulesInForce(link), size, way == 1, true) != nullptr;
            anyForAccess = anyForAccess || access.forAccess[way];
        }
        dependsOnDirection_ =
            dependsOnDirection_ || access.allowed[0] != access.allowed[1] || access.forAccess[0] != access.forAccess[1];
        meetsBarriers_ = meetsBarriers_ || (!access.barred && (stopsAt(link.from) || stopsAt(link.to)));
    }
    if (anyForAccess) {
        countIntrusions(network, gatesForAccess);
    }
    for (std::size_t link = 0; network.direct && link < links_.size(); ++link) {
        links_[link].intrusions = {1, 1};
    }
}

void RoadAccess::widen(const RoadAccess& other) {
    for (std::size_t link = 0; link < links_.size(); ++link) {
        LinkAccess& own = links_[link];
        own.barred = own.barred && other.links_[link].barred;
        std::ranges::transform(own.allowed, other.links_[link].allowed, own.allowed.begin(), std::logical_or());
    }
    for (std::size_t node = 0; node < barriers_.size(); ++node) {
        barriers_[node] = barriers_[node] && other.barriers_[node];
    }
}

/// The nodes at which roads for access meet open roads. Open roads that meet them at one node alone, such as a close
/// or a yard, offer no way round, and make no gateway.
std::vector<bool> RoadAccess::findGateways(const Network& network) const {
    DisjointSets openRoads(network.nodes.size());
    std::vector<bool> gateways(network.nodes.size());
    for (LinkIndex index = 0; index < sizeOf(links_); ++index) {
        const Link& link = network.links[index];
        const LinkAccess& access = links_[index];
        if (access.allowed != access.forAccess) {
            openRoads.join(link.from, link.to);
        }
        if (access.forAccess[0] || access.forAccess[1]) {
            gateways[link.from] = gateways[link.to] = true;
        }
    }
    std::vector<int> meetings(network.nodes.size());
    for (NodeIndex node = 0; node < sizeOf(gateways); ++node) {
        meetings[openRoads.groupOf(node)] += gateways[node] ? 1 : 0;
    }
    for (NodeIndex node = 0; node < sizeOf(gateways); ++node) {
        gateways[node] = gateways[node] && meetings[openRoads.groupOf(node)] > 1;
    }
    return gateways;
}

void RoadAccess::countIntrusions(const Network& network, const std::vector<bool>& gatesForAccess) {
    const std::vector<bool> gateways = findGateways(network);
    for (LinkIndex index = 0; index < sizeOf(links_); ++index) {
        const Link& link = network.links[index];
        const auto endsAmong = [&](const std::vector<bool>& nodes) {
            return (nodes[link.from] ? 1 : 0) + (nodes[link.to] ? 1 : 0);
        };
        // Passing a gate counts twice, on the links before and after it, or both on the link that it stands in.
        const auto gatesWithin =
            std::ranges::count_if(link.sideNodes, [&](SideNode side) { return gatesForAccess[side.node]; });
        for (const int way : {0, 1}) {
            links_[index].intrusions[way] = endsAmong(gatesForAccess) + 2 * static_cast<int>(gatesWithin) +
                                            (links_[index].forAccess[way] ? endsAmong(gateways) : 0);
        }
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
