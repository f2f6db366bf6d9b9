#include "engine/model/survey.h"

#include "engine/model/blocked_areas.h"
#include "engine/support/limits.h"

#include <cmath>
#include <set>

namespace scarp {
namespace {

double shareOn(Side side, const Service& service) {
    return side == Side::right ? service.rightShare : 1 - service.rightShare;
}

std::vector<Site> streetSites(const Network& network, const RoadAccess& access, bool barred) {
    std::vector<Site> sites;
    for (LinkIndex link = 0; link < sizeOf(network.links); ++link) {
        const std::optional<Service> service = access.bars(link) != barred ? std::nullopt : network.links[link].service;
        if (service && service->bothSides == true) {
            for (const Side side : {Side::right, Side::left}) {
                if (shareOn(side, *service) > 0) {
                    sites.push_back({.index = link, .side = side});
                }
            }
        } else if (service) {
            sites.push_back({false, link});
        }
    }
    return sites;
}

std::vector<Site> allSites(const Network& network, const RoadAccess& access) {
    std::vector<Site> sites = streetSites(network, access, false);
    for (NodeIndex node = 0; node < sizeOf(network.nodes); ++node) {
        if (network.nodes[node].service) {
            sites.push_back({true, node});
        }
    }
    return sites;
}

void requireFit(const Network& network, const VehicleType& vehicle, const Site& site) {
    const Service service = site.service(network);
    if (vehicle.capacity && service.demand > *vehicle.capacity) {
        throw InputError(Phrase::tr("task %1 has a demand of %2, more than the vehicle's capacity of %3")
                             .arg(site.id(network))
                             .arg(service.demand)
                             .arg(*vehicle.capacity),
                         network.source, service.line);
    }
}

/// Fills in how the site is served. False if it cannot be.
bool findPassages(const Network& network, const RoadModel& roads, Site& site) {
    if (site.isPoint) {
        const std::vector<Vertex>& stops = roads.stopsAt(site.index);
        if (!stops.empty()) {
            site.passages = {Passage{stops.front(), stops.front()}, Passage{stops.back(), stops.back()}};
        }
        return !stops.empty();
    }
    site.backward = {!roads.passage({site.index, false}), roads.passage({site.index, true}).has_value()};
    if (site.backward[0] && !site.backward[1]) {
        return false;
    }
    // The kerb must be on the vehicle's side, unless the street can only be driven one way.
    if (site.side != Side::both && site.backward[0] != site.backward[1]) {
        site.backward.fill((site.side == Side::left) != network.drivesOnLeft);
    }
    site.passages = {*roads.passage({site.index, site.backward[0]}), *roads.passage({site.index, site.backward[1]})};
    return true;
}

/// Tells why tasks are outside the core, from the roads without their turn rules.
class CutOffReasons {
public:
    CutOffReasons(const Network& network, const RoadAccess& access, std::optional<NodeIndex> depot)
        : network_(network) {
        if (depot) {
            joined_ = shortestPathTree(Graph::ofRoadsBothWays(network, access), *depot).distance;
            outward_ = shortestPathTree(Graph::ofRoads(network, access), *depot).distance;
            homeward_ = shortestPathTree(Graph::ofRoads(network, access).reversed(), *depot).distance;
        }
    }

    [[nodiscard]] Phrase of(const Site& site) const {
        if (!site.isPoint && network_.links[site.index].closed) {
            return Phrase::tr("the street is closed");
        }
        if (joined_.empty() || joined_[site.from(network_)] == kUnreachable) {
            return Phrase::tr("on an island, not connected to the depot");
        }
        if (outward_[site.from(network_)] == kUnreachable) {
            return Phrase::tr("no way there from the depot");
        }
        return homeward_[site.to(network_)] == kUnreachable
                   ? Phrase::tr("no way back to the depot")
                   : Phrase::tr("turn restrictions or barriers cut it off from the depot");
    }

private:
    const Network& network_;
    std::vector<Cost> joined_;
    std::vector<Cost> outward_;
    std::vector<Cost> homeward_;
};

/// All tasks that can be served reach each other, so one of them stands for the rest.
void requireReachable(const Scenario& scenario, const RoadModel& roads, SiteIndex site, const Site& task) {
    const Network& network = scenario.network;
    const Terminal& terminal = roads.terminal(site);
    const Vertex vertex = task.passages[0].entry;
    if (terminal.remoteness(vertex) == kUnreachable) {
        const Phrase fault =
            terminal.inward.distance[vertex] == kUnreachable
                ? Phrase::tr("the unloading site at node %1 cannot be reached from the streets to serve")
                : Phrase::tr("the unloading site at node %1 cannot be left again; there is no way back from it");
        throw InputError(fault.arg(network.nodes[scenario.fleet.nodeOfSite(site)].id), network.source);
    }
}

void requireInRange(const Network& network, const Terminal& terminal, const Site& site) {
    for (const Passage& passage : site.passages) {
        if (std::max(terminal.remoteness(passage.entry), terminal.remoteness(passage.exit)) > limits::kDistance) {
            throw InputError(
                Phrase::tr(
                    "the way between the depot or an unloading site and task %1 costs more than the limit of %2; "
                    "use a larger unit of cost")
                    .arg(site.id(network))
                    .arg(limits::kDistance / network.costScale),
                network.source, site.service(network).line);
        }
    }
}

/// Most are private drives, or were never meant for traffic.
const std::set<std::string> kUnremarkedClasses{"service", "track", "pedestrian", "busway"};

/// A key lifts a ban, but it does not raise a bridge.
void warnOfOpenedLimits(const Scenario& scenario, Survey& found) {
    std::set<std::string> noted;
    const auto check = [&](const auto& part, const std::string& id) {
        for (const RoadRule& rule : part.rules) {
            if (part.opened && !part.closed && rule.kind != RoadRule::Kind::ban && !rule.exceptForAccess &&
                rule.stops(scenario.fleet.vehicle().size) && noted.insert(id).second) {
                found.warnings.push_back(
                    Phrase::tr("%1 was opened although the lorry is over its limit: %2").arg(id).arg(rule.sign));
            }
        }
    };
    std::ranges::for_each(scenario.network.links, [&](const Link& link) { check(link, wayOf(link)); });
    std::ranges::for_each(scenario.network.nodes, [&](const Node& node) { check(node, node.id); });
}

void noteBarredStreets(const Network& network, Survey& found) {
    std::set<std::string> noted;
    for (LinkIndex index = 0; index < sizeOf(network.links); ++index) {
        const Link& link = network.links[index];
        const std::string& id = wayOf(link);
        if (found.access.bars(index) && (link.service || !kUnremarkedClasses.contains(link.roadClass)) &&
            noted.insert(id).second) {
            found.remarks.push_back(
                {id, Phrase::tr("closed to the lorry"),
                 link.bends.empty() ? network.nodes[link.to].position : link.bends[link.bends.size() / 2]});
        }
    }
    if (!noted.empty()) {
        found.warnings.push_back(
            Phrase::tr("streets that are closed to the lorry were left out: %1").arg(sizeOf(noted)));
    }
}

} // namespace

Service Site::service(const Network& network) const {
    Service work = isPoint ? *network.nodes[index].service : *network.links[index].service;
    if (side != Side::both) {
        const double share = shareOn(side, work);
        work.demand *= share;
        work.stopSeconds *= share;
        work.demandSd = work.demandSd ? std::optional(*work.demandSd / std::sqrt(1 / share)) : std::nullopt;
        work.parts = std::max(1.0, work.parts * share);
    }
    if (work.stopSeconds > 0 && !network.costUnit.empty() && !network.costIsDistance()) {
        const double stops = std::exchange(work.stopSeconds, 0) / network.secondsPerCost(1) * network.costScale;
        work.cost = static_cast<Distance>(std::min<double>(limits::kDistance, work.cost + std::round(stops)));
    }
    return work;
}

std::vector<Site> barredSites(const Network& network, const RoadAccess& access) {
    return streetSites(network, access, true);
}

Survey survey(const Scenario& scenario, const RoadModel& roads) {
    const auto& [network, fleet] = scenario;
    const int unloadingSites = sizeOf(fleet.terminals().sites);
    const CutOffReasons reasons(network, roads.access(), fleet.vehicle().depot);
    Survey result{.access = roads.access(), .warnings = network.warnings, .remarks = network.remarks};
    noteBarredStreets(network, result);
    warnOfOpenedLimits(scenario, result);
    for (Site& site : allSites(network, roads.access())) {
        if (findPassages(network, roads, site)) {
            result.served.push_back(site);
        } else {
            result.unserved.push_back({site, reasons.of(site)});
        }
    }
    if (sizeOf(result.served) > limits::kTasks) {
        throw InputError(Phrase::tr("there are %1 tasks, and Scarp plans at most %2; divide the area")
                             .arg(sizeOf(result.served))
                             .arg(limits::kTasks),
                         network.source);
    }

    for (SiteIndex site = 0; site < unloadingSites && !result.served.empty(); ++site) {
        requireReachable(scenario, roads, site, result.served.front());
    }
    for (const Site& site : result.served) {
        requireFit(network, fleet.vehicle(), site);
        for (SiteIndex terminal = kDepotSite; terminal < unloadingSites; ++terminal) {
            requireInRange(network, roads.terminal(terminal), site);
        }
        result.totalDemand += site.service(network).demand;
    }
    return result;
}

void requirePlannable(const Scenario& scenario, const Survey& found) {
    const auto require = [&](bool holds, const Phrase& otherwise) {
        if (!holds) {
            throw InputError(otherwise, scenario.network.source);
        }
    };
    const VehicleType& vehicle = scenario.fleet.vehicle();
    require(vehicle.depot.has_value(), Phrase::tr("the network has no depot; set %1").setting("depot"));
    require(vehicle.capacity.has_value(),
            Phrase::tr("the network gives no vehicle capacity; set %1, or %2 to waste, gritting or sweeping")
                .setting("capacity")
                .setting("preset"));
    require(scenario.network.demandKnown,
            Phrase::tr("the network gives no demands; set %1 or %2, or %3 to waste, gritting or sweeping")
                .setting("demand-per-km")
                .setting("demand-field")
                .setting("preset"));
    require(!found.served.empty(), found.unserved.empty()
                                       ? Phrase::tr("no street or point needs service")
                                       : Phrase::tr("no task can be reached from the depot and back"));
}

} // namespace scarp
