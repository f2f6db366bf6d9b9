#include "engine/import/streets/network_builder.h"

#include "engine/support/limits.h"

#include <algorithm>
#include <cmath>

namespace scarp {

NetworkBuilder::NetworkBuilder(std::string source) {
    network_.source = std::move(source);
}

NodeIndex NetworkBuilder::node(const std::string& id) {
    const auto [found, isNew] = nodeWithId_.try_emplace(id, sizeOf(network_.nodes));
    if (isNew) {
        network_.nodes.push_back({id});
    }
    return found->second;
}

std::optional<NodeIndex> NetworkBuilder::findNode(const std::string& id) const {
    const auto found = nodeWithId_.find(id);
    return found == nodeWithId_.end() ? std::nullopt : std::optional(found->second);
}

void NetworkBuilder::addLink(Link link, double travelCost, const std::optional<Work>& work, int line) {
    const LinkIndex index = sizeOf(network_.links);
    if (index == (network_.direct ? limits::kDirectNodes * (limits::kDirectNodes - 1) / 2 : limits::kLinks)) {
        throw InputError(Phrase::tr("there are more links than the limit of %1").arg(index), network_.source, line);
    }
    link.id = link.id.empty() ? std::to_string(index + 1) : link.id;
    if (!linkIds_.insert(link.id).second) {
        throw InputError(Phrase::tr("two links have the id %1").arg(link.id), network_.source, line);
    }
    addCost({PendingCost::Of::travel, index, travelCost}, line);
    if (work) {
        link.service = checked(*work, link.id, line);
        addCost({PendingCost::Of::linkService, index, work->cost}, line);
    }
    network_.links.push_back(std::move(link));
}

void NetworkBuilder::addPointTask(NodeIndex node, const Work& work, int line) {
    Node& point = network_.nodes[node];
    if (point.service) {
        throw InputError(Phrase::tr("node %1 is listed as a task twice").arg(point.id), network_.source, line);
    }
    point.service = checked(work, point.id, line);
    addCost({PendingCost::Of::pointService, node, work.cost}, line);
}

void NetworkBuilder::setCapacity(double capacity, int line) {
    if (!(capacity > 0 && capacity <= limits::kDemand)) {
        throw InputError(
            Phrase::tr("the capacity must be above 0 and at most %1, not %2").arg(limits::kDemand).arg(capacity),
            network_.source, line);
    }
    fleet_.vehicle().capacity = capacity;
}

void NetworkBuilder::setUnloadCost(double cost, int line) {
    addCost({PendingCost::Of::unloading, 0, cost}, line);
}

Service NetworkBuilder::checked(const Work& work, const std::string& id, int line) const {
    if (!(work.demand >= 0 && work.demand <= limits::kDemand)) {
        throw InputError(Phrase::tr("the demand of task %1 must be from 0 to %2, not %3")
                             .arg(id)
                             .arg(limits::kDemand)
                             .arg(work.demand),
                         network_.source, line);
    }
    if (work.demandSd && !(*work.demandSd >= 0 && *work.demandSd <= 10 * work.demand)) {
        throw InputError(Phrase::tr("the standard deviation of task %1 must be from 0 to ten times its demand, not %2")
                             .arg(id)
                             .arg(*work.demandSd),
                         network_.source, line);
    }
    return {work.demand, work.demandSd, 0, line, work.bothSides, work.rightShare};
}

void NetworkBuilder::addCost(PendingCost cost, int line) {
    if (!(cost.cost >= 0 && cost.cost <= limits::kDistance)) {
        throw InputError(Phrase::tr("a cost must be from 0 to %1, not %2").arg(limits::kDistance).arg(cost.cost),
                         network_.source, line);
    }
    costs_.push_back(cost);
}

double NetworkBuilder::chooseScale(int mostDecimals) const {
    // A shortest path is rarely longer than a few times the root of the number of links, in links of average cost.
    double sum = 0;
    double longestPath = 0;
    for (const PendingCost& pending : costs_) {
        sum += pending.cost;
        longestPath = std::max(longestPath, pending.cost);
    }
    longestPath = std::min(sum, longestPath + 10 * sum / std::sqrt(sizeOf(costs_)));
    double scale = 1;
    const auto isWhole = [&](const PendingCost& pending) {
        return std::abs(pending.cost * scale - std::round(pending.cost * scale)) < 1e-6;
    };
    while (mostDecimals-- > 0 && !std::ranges::all_of(costs_, isWhole) &&
           longestPath * scale * 10 <= limits::kDistance) {
        scale *= 10;
    }
    return scale;
}

Scenario NetworkBuilder::finish(int mostDecimals) && {
    if (network_.links.empty()) {
        throw InputError(Phrase::tr("the file holds no links"), network_.source);
    }
    network_.costScale = fixedScale_ ? *fixedScale_ : chooseScale(mostDecimals);
    for (const auto& [of, index, cost] : costs_) {
        if (cost * network_.costScale > limits::kDistance + 0.5) {
            throw InputError(
                Phrase::tr("a cost must be from 0 to %1, not %2").arg(limits::kDistance / network_.costScale).arg(cost),
                network_.source);
        }
        const auto scaled = static_cast<Distance>(std::lround(cost * network_.costScale));
        switch (of) {
        case PendingCost::Of::travel: network_.links[index].travelCost = scaled; break;
        case PendingCost::Of::linkService: network_.links[index].service->cost = scaled; break;
        case PendingCost::Of::pointService: network_.nodes[index].service->cost = scaled; break;
        case PendingCost::Of::unloading: fleet_.vehicle().unloadCost = scaled; break;
        }
    }
    return {std::move(network_), std::move(fleet_)};
}

} // namespace scarp
