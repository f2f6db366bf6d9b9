#include "engine/project/network_edits.h"

#include "engine/roads/backdrop.h"
#include "engine/support/limits.h"

#include <algorithm>
#include <cmath>

namespace scarp {

namespace {

/// For each unit of travel cost along the streets that are served.
struct WorkRates {
    double demand = 0;
    double serviceCost = 1;
};

WorkRates meanRates(const Network& network) {
    double length = 0;
    WorkRates sum{0, 0};
    for (const Link& link : network.links) {
        if (link.service && std::ranges::none_of(link.rules, &RoadRule::stopsAll)) {
            length += link.travelCost;
            sum = {sum.demand + link.service->demand, sum.serviceCost + link.service->cost};
        }
    }
    return length > 0 ? WorkRates{sum.demand / length, sum.serviceCost / length} : WorkRates{};
}

void apply(const StreetEdit& edit, const WorkRates& rates, Link& link) {
    link.closed = edit.closed.value_or(link.closed);
    link.opened = edit.opened.value_or(link.opened);
    link.priority = edit.priority.value_or(link.priority);
    link.routine = edit.routine.value_or(link.routine);
    const Direction direction = edit.direction.value_or(directionOf(link));
    link.oneWay = direction != Direction::bothWays;
    link.turned = direction == Direction::backward;
    if (!edit.served.value_or(link.service.has_value())) {
        link.service.reset();
        return;
    }
    const double usualCost = std::min<double>(limits::kDistance, std::round(rates.serviceCost * link.travelCost));
    Service service =
        link.service.value_or(Service{rates.demand * link.travelCost, {}, static_cast<Distance>(usualCost)});
    if (edit.demand && service.demandSd) {
        service.demandSd = service.demand > 0 ? *service.demandSd * *edit.demand / service.demand : 0;
    }
    service.demand = edit.demand.value_or(service.demand);
    service.bothSides = edit.bothSides ? edit.bothSides : service.bothSides;
    service.rightShare = edit.rightShare.value_or(service.rightShare);
    link.service = service;
}

} // namespace

void StreetEdit::add(const StreetEdit& later) {
    const auto take = [](auto& own, const auto& other) { own = other ? other : own; };
    take(demand, later.demand);
    take(served, later.served);
    take(bothSides, later.bothSides);
    take(rightShare, later.rightShare);
    take(closed, later.closed);
    take(opened, later.opened);
    take(direction, later.direction);
    take(priority, later.priority);
    take(routine, later.routine);
}

bool BackdropEdit::operator==(const BackdropEdit& other) const {
    return backdrop == other.backdrop || (backdrop && other.backdrop && *backdrop == *other.backdrop);
}

Scenario edited(const Scenario& base, const NetworkEdits& edits) {
    Scenario scenario{base.network, edits.fleet.value_or(base.fleet)};
    scenario.network.backdrop = edits.backdrop ? edits.backdrop->backdrop : base.network.backdrop;
    const WorkRates rates = meanRates(base.network);
    for (const auto& [link, edit] : edits.streets) {
        apply(edit, rates, scenario.network.links[link]);
    }
    for (const auto& [index, edit] : edits.nodes) {
        Node& node = scenario.network.nodes[index];
        node.closed = edit.closed;
        node.opened = edit.opened;
        node.service = edit.served ? node.service : std::nullopt;
        node.routine = edit.routine.value_or(node.routine);
        if (node.service && edit.demand) {
            node.service->demand = *edit.demand;
        }
    }
    return scenario;
}

void adoptChanges(const Scenario& base, const Scenario& changed, NetworkEdits& edits) {
    const Network before = edited(base, edits).network;
    if (changed.network.backdrop != before.backdrop) {
        edits.backdrop = {changed.network.backdrop};
    }
    const auto ifOther = [](bool now, bool earlier) { return now != earlier ? std::optional(now) : std::nullopt; };
    for (LinkIndex link = 0; link < sizeOf(before.links); ++link) {
        const Link& now = changed.network.links[link];
        const Link& earlier = before.links[link];
        StreetEdit edit{.served = ifOther(now.service.has_value(), earlier.service.has_value()),
                        .closed = ifOther(now.closed, earlier.closed),
                        .opened = ifOther(now.opened, earlier.opened)};
        if (now.service && earlier.service && now.service->bothSides != earlier.service->bothSides) {
            edit.bothSides = now.service->bothSides;
        }
        if (now.service && earlier.service && now.service->demand != earlier.service->demand) {
            edit.demand = now.service->demand;
        }
        if (now.service && now.routine != earlier.routine) {
            edit.routine = now.routine;
        }
        if (edit != StreetEdit()) {
            edits.streets[link].add(edit);
        }
    }
    for (NodeIndex index = 0; index < sizeOf(before.nodes); ++index) {
        const auto stateOf = [&](const Node& node) {
            const Node& read = base.network.nodes[index];
            const bool rescaled = node.service && read.service && node.service->demand != read.service->demand;
            return NodeEdit{node.closed, node.opened, node.service || !read.service,
                            rescaled ? std::optional(node.service->demand) : std::nullopt,
                            node.routine != read.routine ? std::optional(node.routine) : std::nullopt};
        };
        if (stateOf(changed.network.nodes[index]) != stateOf(before.nodes[index])) {
            edits.nodes[index] = stateOf(changed.network.nodes[index]);
        }
    }
}

void setClosed(const Network& network, const RoadParts& parts, bool closed, NetworkEdits& edits) {
    for (const LinkIndex link : parts.links) {
        if (closed || isShut(network.links[link])) {
            edits.streets[link].closed = closed;
            edits.streets[link].opened = closed ? network.links[link].opened : !network.links[link].rules.empty();
        }
    }
    for (const NodeIndex node : parts.nodes) {
        edits.nodes[node].closed = closed;
        edits.nodes[node].opened = !closed;
    }
}

} // namespace scarp
