#include "engine/roads/link_cutting.h"

#include <algorithm>
#include <cmath>
#include <unordered_map>
#include <utility>

namespace scarp {
namespace {

double shareBefore(const Network& network, const Link& link, int bend) {
    Point at = *network.nodes[link.from].position;
    double before = 0;
    double length = 0;
    for (int index = 0; index <= sizeOf(link.bends); ++index) {
        const Point next = index < sizeOf(link.bends) ? link.bends[index] : *network.nodes[link.to].position;
        length += distanceBetween(std::exchange(at, next), next);
        before = index == bend ? length : before;
    }
    return length > 0 ? before / length : 0.5;
}

/// The variance is shared like the demand, so that the parts together vary as the whole did.
void shareOut(Link& first, Link& rest, double share) {
    const auto divide = [share](Distance& own, Distance& other) {
        own = static_cast<Distance>(std::lround(share * own));
        other -= own;
    };
    divide(first.travelCost, rest.travelCost);
    if (first.service) {
        divide(first.service->cost, rest.service->cost);
    }
    for (const auto& [part, own] : {std::pair(&first, share), {&rest, 1 - share}}) {
        if (part->metres) {
            *part->metres *= own;
        }
        if (part->service) {
            Service& work = *part->service;
            work.demand *= own;
            work.stopSeconds *= own;
            work.parts = std::max(1.0, work.parts * own);
            if (work.demandSd) {
                work.demandSd = std::min(10 * work.demand, *work.demandSd * std::sqrt(own));
            }
        }
    }
}

void followCut(TurnRules::Restriction& rule, const Cut& cut) {
    std::vector<Step> approach;
    for (const Step step : rule.approach) {
        if (step.link != cut.link) {
            approach.push_back(step);
            continue;
        }
        // A restriction starts at the end of its first link, so the far part of that is no concern of it.
        if (!approach.empty()) {
            approach.push_back({step.backward ? cut.rest : cut.link, step.backward});
        }
        approach.push_back({step.backward ? cut.link : cut.rest, step.backward});
    }
    rule.approach = std::move(approach);
    for (Step& exit : rule.exits) {
        exit.link = exit.link == cut.link && exit.backward ? cut.rest : exit.link;
    }
}

/// The nodes that must be junctions to the vehicle, if they are side nodes of a link that it may drive.
std::vector<bool> neededNodes(const Network& network, const RoadAccess& access, std::span<const NodeIndex> terminals) {
    std::vector<int> roadsAt(network.nodes.size());
    for (LinkIndex index = 0; index < sizeOf(network.links); ++index) {
        if (const Link& link = network.links[index]; !access.bars(index)) {
            ++roadsAt[link.from];
            ++roadsAt[link.to];
            std::ranges::for_each(link.sideNodes, [&](SideNode side) { ++roadsAt[side.node]; });
        }
    }
    std::vector<bool> needed(network.nodes.size());
    for (NodeIndex node = 0; node < sizeOf(network.nodes); ++node) {
        needed[node] = roadsAt[node] > 1 || access.stopsAt(node);
    }
    std::ranges::for_each(terminals, [&](NodeIndex node) { needed[node] = true; });
    return needed;
}

} // namespace

Cut cutAtSideNode(Network& network, LinkIndex link, int sideNode) {
    Link& first = network.links[link];
    const auto [bend, node] = first.sideNodes[sideNode];
    const Cut cut{link, sizeOf(network.links), shareBefore(network, first, bend)};
    Link rest = first;
    rest.id = first.id + "@" + network.nodes[node].id;
    first.to = rest.from = node;
    first.bends.resize(bend);
    rest.bends.erase(rest.bends.begin(), rest.bends.begin() + bend + 1);
    first.sideNodes.resize(sideNode);
    rest.sideNodes.erase(rest.sideNodes.begin(), rest.sideNodes.begin() + sideNode + 1);
    for (SideNode& side : rest.sideNodes) {
        side.bend -= bend + 1;
    }
    shareOut(first, rest, cut.share);
    network.links.push_back(std::move(rest));
    for (TurnRules::Restriction& rule : network.turns.restrictions) {
        followCut(rule, cut);
    }
    return cut;
}

bool needsCuts(const Network& network, const RoadAccess& access, std::span<const NodeIndex> terminals) {
    const std::vector<bool> needed = neededNodes(network, access, terminals);
    for (LinkIndex link = 0; link < sizeOf(network.links); ++link) {
        if (!access.bars(link) &&
            std::ranges::any_of(network.links[link].sideNodes, [&](SideNode side) { return needed[side.node]; })) {
            return true;
        }
    }
    return false;
}

std::vector<Cut> cutForVehicle(Network& network, const RoadAccess& access, std::span<const NodeIndex> terminals) {
    const std::vector<bool> needed = neededNodes(network, access, terminals);
    std::vector<Cut> cuts;
    for (LinkIndex link = 0, count = sizeOf(network.links); link < count; ++link) {
        // From the far end, so that the earlier side nodes keep their numbers.
        for (int side = access.bars(link) ? 0 : sizeOf(network.links[link].sideNodes); side-- > 0;) {
            if (needed[network.links[link].sideNodes[side].node]) {
                cuts.push_back(cutAtSideNode(network, link, side));
            }
        }
    }
    return cuts;
}

std::vector<Cut> repeatCuts(Network& network, const Network& later) {
    std::unordered_map<std::string, LinkIndex> linkWithId;
    for (LinkIndex link = 0; link < sizeOf(later.links); ++link) {
        linkWithId.emplace(later.links[link].id, link);
    }
    std::vector<Cut> cuts;
    while (network.links.size() < later.links.size()) {
        const Link& rest = later.links[network.links.size()];
        const LinkIndex link = linkWithId.at(rest.id.substr(0, rest.id.size() - later.nodes[rest.from].id.size() - 1));
        const std::vector<SideNode>& sides = network.links[link].sideNodes;
        const auto side = std::ranges::find(sides.rbegin(), sides.rend(), rest.from, &SideNode::node);
        cuts.push_back(cutAtSideNode(network, link, static_cast<int>(sides.rend() - side) - 1));
    }
    return cuts;
}

} // namespace scarp
