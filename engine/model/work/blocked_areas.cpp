#include "engine/model/work/blocked_areas.h"

#include "engine/roads/disjoint_sets.h"

#include <algorithm>
#include <map>

namespace scarp {
namespace {

/// A key opens a gate, but no low bridge. So a way over this many bans is preferred to one past a size limit.
constexpr int kBansPerLimit = 20;

/// What stops the vehicle outright, a size limit before a ban. Null if only the planner has closed the part.
template <class Part> const RoadRule* worstRule(const Part& part, const VehicleSize& size) {
    const RoadRule* worst = nullptr;
    for (const RoadRule& rule : part.rules) {
        if (!part.opened && rule.stops(size) && !rule.exceptForAccess &&
            (worst == nullptr || worst->kind == RoadRule::Kind::ban)) {
            worst = &rule;
        }
    }
    return worst;
}

/// What stops the lightest vehicle is what keeps the whole fleet out.
const VehicleType& lightestOf(const Fleet& fleet) {
    return *std::ranges::min_element(
        fleet.types, {}, [](const VehicleType& type) { return std::pair(type.size.weight, type.size.width); });
}
/// Finds the ways to and from the depot that pass the fewest obstacles, over all roads and without turn rules.
class WayFinder {
public:
    WayFinder(const Network& network, const VehicleType& vehicle)
        : network_(network), size_(vehicle.size), access_(network, size_), outward_(allRoads()),
          inward_(outward_.reversed()), there_(outward_), back_(inward_),
          weights_(network_.nodes.size(), {kUnreachable, kUnreachable}) {
        for (const int way : {0, 1}) {
            if (const std::optional<NodeIndex> depot = vehicle.depot) {
                (way == 0 ? there_ : back_).run({*depot}, [&](Vertex node, Weight weight) {
                    weights_[node][way] = weight.rank;
                    return LocalSweep::Next::expand;
                });
            }
        }
    }

    /// In the order of driving. None if no opening would help.
    [[nodiscard]] std::vector<Obstacle> obstaclesTo(const WorkPlace& place) const {
        const Link* link = place.isPoint ? nullptr : &network_.links[place.index];
        NodeIndex start = place.from(network_);
        NodeIndex end = place.to(network_);
        if (link != nullptr && !link->oneWay) {
            // A two-way street needs only one of its ends, since the vehicle can turn at the other.
            start = end = weightVia(start, start) <= weightVia(end, end) ? start : end;
        } else if (link != nullptr && link->turned) {
            std::swap(start, end);
        }
        std::vector<Obstacle> found;
        if (weightVia(start, end) == kUnreachable) {
            return found;
        }
        for (const Graph::Edge* edge = there_.arrival(start); edge != nullptr; edge = there_.arrival(edge->from)) {
            addObstacles(edge->step, edge->from, found);
        }
        std::ranges::reverse(found);
        if (link != nullptr) {
            addObstacles({place.index, link->oneWay ? link->turned : start != link->from}, start, found);
            for (const SideNode side : link->sideNodes) {
                addIfStopping(side.node, found);
            }
        }
        for (const Graph::Edge* edge = back_.arrival(end); edge != nullptr; edge = back_.arrival(edge->from)) {
            addObstacles(edge->step, edge->to, found);
        }
        return found;
    }

private:
    [[nodiscard]] Cost weightVia(NodeIndex start, NodeIndex end) const {
        const bool joined = weights_[start][0] != kUnreachable && weights_[end][1] != kUnreachable;
        return joined ? weights_[start][0] + weights_[end][1] : kUnreachable;
    }

    void addIfStopping(NodeIndex node, std::vector<Obstacle>& found) const {
        if (access_.stopsAt(node)) {
            found.push_back({true, node});
        }
    }

    /// For a part of the step that starts at `start`.
    void addObstacles(Step step, NodeIndex start, std::vector<Obstacle>& found) const {
        addIfStopping(start, found);
        if (!access_.allows(step)) {
            found.push_back({false, step.link});
        }
    }

    [[nodiscard]] int burdenOf(Step step, NodeIndex start) const {
        const auto burden = [&](const auto& part) {
            const RoadRule* rule = worstRule(part, size_);
            return rule != nullptr && rule->kind != RoadRule::Kind::ban ? kBansPerLimit : 1;
        };
        return (access_.stopsAt(start) ? burden(network_.nodes[start]) : 0) +
               (access_.allows(step) ? 0 : burden(network_.links[step.link]));
    }

    /// Cut at all side nodes, where barred roads join.
    [[nodiscard]] Graph allRoads() const {
        std::vector<Graph::Edge> edges;
        for (LinkIndex index = 0; index < sizeOf(network_.links); ++index) {
            const Link& link = network_.links[index];
            const int parts = sizeOf(link.sideNodes) + 1;
            for (int part = 0; part < parts; ++part) {
                const std::array ends{part == 0 ? link.from : link.sideNodes[part - 1].node,
                                      part + 1 == parts ? link.to : link.sideNodes[part].node};
                for (const int way : {0, 1}) {
                    if (const Step step{index, way == 1}; !link.oneWay || step.backward == link.turned) {
                        edges.push_back(
                            {ends[way], ends[1 - way], link.travelCost / parts, step, burdenOf(step, ends[way])});
                    }
                }
            }
        }
        return {sizeOf(network_.nodes), std::move(edges)};
    }

    const Network& network_;
    const VehicleSize& size_;
    RoadAccess access_;
    Graph outward_;
    Graph inward_;
    LocalSweep there_;
    LocalSweep back_;
    /// For each node, from the depot and to it.
    std::vector<std::array<Cost, 2>> weights_;
};

struct BlockedSite {
    WorkPlace place;
    Phrase reason;
    std::vector<Obstacle> obstacles;
};

/// Sites lie together if they touch or have an obstacle in common. Those that no opening helps stay among themselves.
std::map<int, std::vector<const BlockedSite*>> groupsOf(const std::vector<BlockedSite>& blocked,
                                                        const Network& network) {
    DisjointSets groups(blocked.size());
    std::map<Obstacle, int> firstBehind;
    std::map<std::pair<NodeIndex, bool>, int> firstAt;
    for (int index = 0; index < sizeOf(blocked); ++index) {
        const BlockedSite& one = blocked[index];
        for (const Obstacle obstacle : one.obstacles) {
            groups.join(index, firstBehind.try_emplace(obstacle, index).first->second);
        }
        for (const NodeIndex node : {one.place.from(network), one.place.to(network)}) {
            groups.join(index, firstAt.try_emplace({node, one.obstacles.empty()}, index).first->second);
        }
    }
    std::map<int, std::vector<const BlockedSite*>> members;
    for (int index = 0; index < sizeOf(blocked); ++index) {
        members[groups.groupOf(index)].push_back(&blocked[index]);
    }
    return members;
}

template <class Key> std::vector<Key> byFallingWeight(const std::map<Key, double>& weights) {
    std::vector<Key> keys;
    std::ranges::transform(weights, std::back_inserter(keys), [](const auto& entry) { return entry.first; });
    std::ranges::stable_sort(keys, std::greater(), [&](const Key& key) { return weights.at(key); });
    return keys;
}

BlockedArea areaOf(const std::vector<const BlockedSite*>& members, const Scenario& scenario, const RoadNames& names) {
    const Network& network = scenario.network;
    BlockedArea area;
    std::map<std::string, double> named;
    std::map<std::string, double> unnamed;
    std::map<Obstacle, double> first;
    for (const BlockedSite* member : members) {
        const WorkPlace& place = area.places.emplace_back(member->place);
        const double demand = place.service(network).demand;
        area.demand += demand;
        if (!place.isPoint && !network.links[place.index].name.empty()) {
            named[network.links[place.index].name] += demand;
        } else {
            unnamed[place.id(network)] += demand;
        }
        if (!member->obstacles.empty()) {
            ++first[member->obstacles.front()];
        }
        for (const Obstacle obstacle : member->obstacles) {
            (obstacle.isNode ? area.toOpen.nodes : area.toOpen.links).insert(obstacle.index);
        }
    }
    area.names = byFallingWeight(named.empty() ? unnamed : named);
    area.obstacle = first.empty() ? std::nullopt : std::optional(byFallingWeight(first).front());
    area.reason = area.obstacle ? area.obstacle->describe(scenario) : members.front()->reason;
    area.idsToOpen = names.idsOf(area.toOpen);
    for (const std::string& id : area.idsToOpen) {
        area.toOpen.links.merge(names.find(id).links);
    }
    return area;
}

} // namespace

Phrase Obstacle::describe(const Scenario& scenario) const {
    const auto signOn = [&](const auto& part) {
        const RoadRule* rule = worstRule(part, lightestOf(scenario.fleet).size);
        return rule == nullptr || part.closed ? std::string() : rule->sign;
    };
    if (isNode) {
        const Node& node = scenario.network.nodes[index];
        return signOn(node).empty() ? Phrase::tr("node %1 is closed").arg(node.id)
                                    : Phrase::tr("blocked at node %1 (%2)").arg(node.id).arg(signOn(node));
    }
    const Link& link = scenario.network.links[index];
    const std::string& name = link.name.empty() ? wayOf(link) : link.name;
    return signOn(link).empty() ? Phrase::tr("street %1 is closed").arg(name)
                                : Phrase::tr("blocked by street %1 (%2)").arg(name).arg(signOn(link));
}

std::vector<BlockedArea> blockedAreas(const Scenario& scenario, const ServableWork& found) {
    std::vector<BlockedSite> blocked;
    for (const auto& [place, reason] : found.unserved) {
        blocked.push_back({place, reason});
    }
    for (const WorkPlace& place : barredPlaces(scenario.network, found.access)) {
        blocked.push_back({place, Phrase::tr("closed to the lorry, and not connected to the depot")});
    }
    std::vector<BlockedArea> areas;
    if (blocked.empty()) {
        return areas;
    }
    const WayFinder finder(scenario.network, lightestOf(scenario.fleet));
    for (BlockedSite& one : blocked) {
        one.obstacles = finder.obstaclesTo(one.place);
    }
    const RoadNames names(scenario.network);
    for (const auto& [group, members] : groupsOf(blocked, scenario.network)) {
        areas.push_back(areaOf(members, scenario, names));
    }
    std::ranges::stable_sort(areas, std::greater(), &BlockedArea::demand);
    return areas;
}

std::vector<Remark> remarksBeside(const std::vector<BlockedArea>& areas, const Network& network,
                                  const ServableWork& found) {
    std::set<std::string> told;
    for (const BlockedArea& area : areas) {
        for (const WorkPlace& place : area.places) {
            told.insert(place.isPoint ? std::string() : wayOf(network.links[place.index]));
        }
    }
    std::vector<Remark> remarks = found.remarks;
    const auto isTold = [&](const Remark& remark) { return told.contains(remark.id); };
    remarks.erase(std::remove_if(remarks.begin() + std::ssize(network.remarks), remarks.end(), isTold), remarks.end());
    return remarks;
}

} // namespace scarp
