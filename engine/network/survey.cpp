#include "engine/network/survey.h"

#include "engine/network/graph.h"
#include "engine/network/limits.h"

namespace scarp {
namespace {

std::vector<Site> allSites(const Network& network) {
    std::vector<Site> sites;
    for (LinkIndex link = 0; link < sizeOf(network.links); ++link) {
        if (network.links[link].service) {
            sites.push_back({false, link});
        }
    }
    for (NodeIndex node = 0; node < sizeOf(network.nodes); ++node) {
        if (network.nodes[node].service) {
            sites.push_back({true, node});
        }
    }
    return sites;
}

void requireFit(const Network& network, const Site& site) {
    const Service& service = site.service(network);
    if (network.capacity && service.demand > *network.capacity) {
        throw InputError(Phrase::tr("task %1 has a demand of %2, more than the vehicle's capacity of %3")
                             .arg(site.id(network))
                             .arg(service.demand)
                             .arg(*network.capacity),
                         network.source, service.line);
    }
}

/// Moves the tasks that no trip can include to `unserved`.
void leaveOutCutOff(const Network& network, Survey& result) {
    const Graph roads = Graph::ofRoads(network);
    const std::vector<Cost> outward = shortestPathTree(roads, *network.depot).distance;
    const std::vector<Cost> homeward = shortestPathTree(roads.reversed(), *network.depot).distance;
    std::vector<Site> served;
    for (const Site& site : result.served) {
        const NodeIndex from = site.from(network);
        const NodeIndex to = site.to(network);
        if (outward[from] == kUnreachable) {
            result.unserved.push_back({site, Phrase::tr("no way there from the depot")});
        } else if (homeward[to] == kUnreachable) {
            result.unserved.push_back({site, Phrase::tr("no way back to the depot")});
        } else if (std::max({outward[from], outward[to], homeward[from], homeward[to]}) > limits::kDistance) {
            throw InputError(Phrase::tr("the way between the depot and task %1 costs more than the limit of %2; "
                                        "use a larger unit of cost")
                                 .arg(site.id(network))
                                 .arg(limits::kDistance / network.costScale),
                             network.source, site.service(network).line);
        } else {
            served.push_back(site);
        }
    }
    result.served = std::move(served);
}

} // namespace

Survey survey(const Network& network) {
    Survey result;
    result.served = allSites(network);
    if (network.depot) {
        leaveOutCutOff(network, result);
    }
    if (sizeOf(result.served) > limits::kTasks) {
        throw InputError(Phrase::tr("there are %1 tasks, and Scarp plans at most %2; divide the area")
                             .arg(sizeOf(result.served))
                             .arg(limits::kTasks),
                         network.source);
    }
    for (const Site& site : result.served) {
        requireFit(network, site);
        result.totalDemand += site.service(network).demand;
    }
    return result;
}

Survey surveyForPlanning(const Network& network) {
    if (!network.depot) {
        throw InputError(Phrase::tr("the network has no depot"), network.source);
    }
    if (!network.capacity) {
        throw InputError(Phrase::tr("the network gives no vehicle capacity"), network.source);
    }
    Survey result = survey(network);
    if (result.served.empty()) {
        throw InputError(result.unserved.empty() ? Phrase::tr("no street or point needs service")
                                                 : Phrase::tr("no task can be reached from the depot and back"),
                         network.source);
    }
    return result;
}

} // namespace scarp
