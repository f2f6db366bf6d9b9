#include "engine/model/work/servable_work.h"

#include "engine/model/fleet/tariff.h"
#include "engine/model/work/blocked_areas.h"
#include "engine/support/limits.h"

#include <cmath>
#include <set>

namespace scarp {
namespace {

double shareOn(Side side, const Service& service) {
    return side == Side::right ? service.rightShare : 1 - service.rightShare;
}

std::vector<WorkPlace> streetPlaces(const Network& network, const RoadAccess& access, bool barred) {
    std::vector<WorkPlace> places;
    for (LinkIndex link = 0; link < sizeOf(network.links); ++link) {
        const std::optional<Service> service = access.bars(link) != barred ? std::nullopt : network.links[link].service;
        if (service && service->bothSides == true) {
            for (const Side side : {Side::right, Side::left}) {
                if (shareOn(side, *service) > 0) {
                    places.push_back({.index = link, .side = side});
                }
            }
        } else if (service) {
            places.push_back({false, link});
        }
    }
    return places;
}

std::vector<WorkPlace> allPlaces(const Network& network, const RoadAccess& access) {
    std::vector<WorkPlace> places = streetPlaces(network, access, false);
    for (NodeIndex node = 0; node < sizeOf(network.nodes); ++node) {
        if (network.nodes[node].service) {
            places.push_back({true, node});
        }
    }
    return places;
}

/// Fills in the directions in which the site is served. False if no vehicle can serve it.
bool findDirections(const Network& network, const FleetRoads& fleet, WorkPlace& place) {
    const auto anyCan = [&](bool backward) {
        return std::ranges::any_of(fleet, [&](const auto& roads) {
            return place.isPoint ? !roads->stopsAt(place.index).empty()
                                 : roads->passage({place.index, backward}).has_value();
        });
    };
    if (place.isPoint) {
        return anyCan(false);
    }
    place.backward = {!anyCan(false), anyCan(true)};
    if (place.backward[0] && !place.backward[1]) {
        return false;
    }
    // The kerb must be on the vehicle's side, unless the street can only be driven one way.
    if (place.side != Side::both && place.backward[0] != place.backward[1]) {
        place.backward.fill((place.side == Side::left) != network.drivesOnLeft);
    }
    return true;
}

std::optional<Passage> anyPassage(const WorkPlace& place, const RoadModel& roads) {
    return place.passage(roads, 0) ? place.passage(roads, 0) : place.passage(roads, 1);
}

void requireFit(const Scenario& scenario, const FleetRoads& roads, const WorkPlace& place) {
    const auto& [network, fleet] = scenario;
    Service service = place.service(network);
    service.demand *= heaviestShare(fleet.week, place.routine(network)) * (fleet.week ? 1 - 1e-13 : 1);
    double largest = 0;
    bool allReach = true;
    for (std::size_t type = 0; type < roads.size(); ++type) {
        const bool reaches = anyPassage(place, *roads[type]).has_value();
        largest = std::max(largest, reaches ? fleet.types[type].capacity.value_or(service.demand) : 0);
        allReach = allReach && reaches;
    }
    if (service.demand > largest) {
        const Phrase fault =
            allReach ? Phrase::tr("task %1 has a demand of %2, more than the vehicle's capacity of %3")
                     : Phrase::tr("task %1 has a demand of %2, and no vehicle that can reach it holds more than %3");
        throw InputError(fault.arg(place.id(network)).arg(service.demand).arg(largest), network.source, service.line);
    }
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

    [[nodiscard]] Phrase of(const WorkPlace& place) const {
        if (!place.isPoint && network_.links[place.index].closed) {
            return Phrase::tr("the street is closed");
        }
        if (joined_.empty() || joined_[place.from(network_)] == kUnreachable) {
            return Phrase::tr("on an island, not connected to the depot");
        }
        if (outward_[place.from(network_)] == kUnreachable) {
            return Phrase::tr("no way there from the depot");
        }
        return homeward_[place.to(network_)] == kUnreachable
                   ? Phrase::tr("no way back to the depot")
                   : Phrase::tr("turn restrictions or barriers cut it off from the depot");
    }

private:
    const Network& network_;
    std::vector<Cost> joined_;
    std::vector<Cost> outward_;
    std::vector<Cost> homeward_;
};

/// All tasks that a type can serve reach each other, so one of them stands for the rest.
void requireReachable(const Scenario& scenario, const FleetRoads& fleet, const std::vector<WorkPlace>& tasks) {
    const Network& network = scenario.network;
    const auto idOf = [&](SiteIndex site) { return network.nodes[scenario.fleet.nodeOfSite(site)].id; };
    const std::vector<NodeIndex>& sites = fleet.front()->places().sites;
    std::vector<bool> reached(sites.size(), scenario.fleet.day.sites.empty());
    std::vector<bool> used = reached;
    std::optional<Phrase> ofType;
    for (std::size_t type = 0; type < fleet.size(); ++type) {
        const RoadModel& roads = *fleet[type];
        const auto task =
            std::ranges::find_if(tasks, [&](const WorkPlace& place) { return anyPassage(place, roads).has_value(); });
        if (task == tasks.end()) {
            continue;
        }
        const Passage passage = *anyPassage(*task, roads);
        bool unloads = sites.empty();
        for (SiteIndex site = 0; site < sizeOf(sites); ++site) {
            reached[site] = reached[site] || roads.terminal(site).inward.distance[passage.entry] != kUnreachable;
            used[site] = used[site] || canUnloadAt(scenario, roads, site, passage);
            unloads = unloads || canUnloadAt(scenario, roads, site, passage);
        }
        if (!unloads) {
            ofType = Phrase::tr("the vehicle type \"%1\" cannot reach and leave any unloading site")
                         .arg(scenario.fleet.types[type].name);
        } else if (const SiteIndex end = roads.places().end;
                   end != roads.places().home && roads.terminal(end).inward.distance[passage.exit] == kUnreachable) {
            ofType =
                Phrase::tr("the end of the day, node %1, cannot be reached from the streets to serve").arg(idOf(end));
        }
    }
    if (const auto site = static_cast<SiteIndex>(std::ranges::find(used, false) - used.begin());
        site < sizeOf(sites) && !tasks.empty()) {
        const Phrase fault =
            reached[site]
                ? Phrase::tr("the unloading site at node %1 cannot be left again; there is no way back from it")
                : Phrase::tr("the unloading site at node %1 cannot be reached from the streets to serve");
        throw InputError(fault.arg(idOf(site)), network.source);
    }
    if (ofType) {
        throw InputError(*ofType, network.source);
    }
}

void requireInRange(const Scenario& scenario, const RoadModel& roads, const WorkPlace& place) {
    const Network& network = scenario.network;
    const Terminals& places = roads.places();
    for (const int arc : {0, 1}) {
        const std::optional<Passage> passage = place.passage(roads, arc);
        for (SiteIndex index = -sizeOf(places.yards); passage && index < sizeOf(places.sites); ++index) {
            const Terminal& terminal = roads.terminal(index);
            if (const Cost way = std::max(terminal.remoteness(passage->entry), terminal.remoteness(passage->exit));
                way > limits::kDistance && way != kUnreachable) {
                throw InputError(
                    Phrase::tr(
                        "the way between the depot or an unloading site and task %1 costs more than the limit of %2; "
                        "use a larger unit of cost")
                        .arg(place.id(network))
                        .arg(limits::kDistance / Tariff(scenario, 0).scale()),
                    network.source, place.service(network).line);
            }
        }
    }
}

/// Most are private drives, or were never meant for traffic.
const std::set<std::string> kUnremarkedClasses{"service", "track", "pedestrian", "busway"};

/// A key lifts a ban, but it does not raise a bridge.
void warnOfOpenedLimits(const Scenario& scenario, ServableWork& found) {
    std::set<std::string> noted;
    const auto check = [&](const auto& part, const std::string& id) {
        for (const RoadRule& rule : part.rules) {
            if (part.opened && !part.closed && rule.kind != RoadRule::Kind::ban && !rule.exceptForAccess &&
                std::ranges::any_of(scenario.fleet.types,
                                    [&](const VehicleType& type) { return rule.stops(type.size); }) &&
                noted.insert(id).second) {
                found.warnings.push_back(
                    Phrase::tr("%1 was opened although the lorry is over its limit: %2").arg(id).arg(rule.sign));
            }
        }
    };
    std::ranges::for_each(scenario.network.links, [&](const Link& link) { check(link, wayOf(link)); });
    std::ranges::for_each(scenario.network.nodes, [&](const Node& node) { check(node, node.id); });
}

void noteBarredStreets(const Network& network, ServableWork& found) {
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

Service WorkPlace::service(const Network& network) const {
    Service work = isPoint ? *network.nodes[index].service : *network.links[index].service;
    if (side != Side::both) {
        const double share = shareOn(side, work);
        work.demand *= share;
        work.stopSeconds *= share;
        work.demandSd = work.demandSd ? std::optional(*work.demandSd / std::sqrt(1 / share)) : std::nullopt;
        work.parts = std::max(1.0, work.parts * share);
    }
    if (visit) {
        work.demand = work.demand * visit->gap / kDaysInWeek;
        work.demandSd = work.demandSd ? std::optional(*work.demandSd * visit->gap / kDaysInWeek) : std::nullopt;
    }
    if (work.stopSeconds > 0 && !network.costUnit.empty() && !network.costIsDistance()) {
        const double stops = std::exchange(work.stopSeconds, 0) / network.secondsPerCost(1) * network.costScale;
        work.cost = static_cast<Distance>(std::min<double>(limits::kDistance, work.cost + std::round(stops)));
    }
    return work;
}

std::optional<Passage> WorkPlace::passage(const RoadModel& roads, int arc) const {
    if (!isPoint) {
        return roads.passage({index, backward[arc]});
    }
    const std::vector<Vertex>& stops = roads.stopsAt(index);
    if (stops.empty()) {
        return std::nullopt;
    }
    const Vertex stop = arc == 0 ? stops.front() : stops.back();
    return Passage{stop, stop};
}

const std::string& WorkPlace::priority(const Network& network) const {
    if (isPoint) {
        return network.nodes[index].priority;
    }
    const Link& link = network.links[index];
    return link.priority.empty() ? link.roadClass : link.priority;
}

std::vector<WorkPlace> barredPlaces(const Network& network, const RoadAccess& access) {
    return streetPlaces(network, access, true);
}

FleetRoads roadsOf(const Scenario& scenario) {
    FleetRoads roads;
    for (int type = 0; type < sizeOf(scenario.fleet.types); ++type) {
        const Tariff tariff(scenario, type);
        roads.push_back(std::make_shared<const RoadModel>(scenario.network, scenario.fleet.types[type].size,
                                                          scenario.fleet.terminals(type), tariff.edgeRates()));
    }
    return roads;
}

bool canUnloadAt(const Scenario& scenario, const RoadModel& roads, SiteIndex site, Passage task) {
    const bool isOthersDepot = scenario.fleet.day.sites.empty() && site != yardOfSite(roads.places().home);
    return !isOthersDepot && roads.terminal(site).remoteness(task.entry) != kUnreachable;
}

ServableWork findServableWork(const Scenario& scenario, const FleetRoads& roads) {
    const auto& [network, fleet] = scenario;
    ServableWork result{.access = roads.front()->access(), .warnings = network.warnings, .remarks = network.remarks};
    for (const auto& other : std::span(roads).subspan(1)) {
        result.access.widen(other->access());
    }
    const CutOffReasons reasons(network, result.access, fleet.vehicle().depot);
    noteBarredStreets(network, result);
    warnOfOpenedLimits(scenario, result);
    for (WorkPlace& place : allPlaces(network, result.access)) {
        if (findDirections(network, roads, place)) {
            result.served.push_back(place);
        } else {
            result.unserved.push_back({place, reasons.of(place)});
        }
    }
    if (sizeOf(result.served) > limits::kTasks) {
        throw InputError(Phrase::tr("there are %1 tasks, and Scarp plans at most %2; divide the area")
                             .arg(sizeOf(result.served))
                             .arg(limits::kTasks),
                         network.source);
    }
    requireReachable(scenario, roads, result.served);
    for (const WorkPlace& place : result.served) {
        requireFit(scenario, roads, place);
        for (const auto& own : roads) {
            requireInRange(scenario, *own, place);
        }
        result.totalDemand += place.service(network).demand;
    }
    return result;
}

ServableWork withVisits(const Scenario& scenario, ServableWork found) {
    const auto& [network, fleet] = scenario;
    if (!fleet.week) {
        return found;
    }
    for (const WorkPlace& place : std::exchange(found.served, {})) {
        const Routine& routine = place.routine(network);
        const std::vector<std::vector<VisitDay>> ways = waysToVisit(*fleet.week, routine);
        if (ways.empty()) {
            const Phrase fault = routine.visits > *fleet.week
                                     ? Phrase::tr("task %1 has more visits than the %2 days of the week")
                                     : Phrase::tr("task %1 has a fixed day beyond the %2 days of the week");
            throw InputError(fault.arg(place.id(network)).arg(*fleet.week), network.source,
                             place.service(network).line);
        }
        std::set<VisitDay> visits;
        for (const std::vector<VisitDay>& way : ways) {
            const double heaviest =
                place.service(network).demand * std::ranges::max(way, {}, &VisitDay::gap).gap / kDaysInWeek;
            if (routine.visits > 1 && heaviest <= fleet.largestCapacity()) {
                visits.insert(way.begin(), way.end());
            }
        }
        if (visits.empty()) {
            found.served.push_back(place);
        }
        for (const VisitDay visit : visits) {
            found.served.emplace_back(place).visit = visit;
        }
    }
    if (sizeOf(found.served) > limits::kTasks) {
        throw InputError(
            Phrase::tr("the streets have %1 possible visits in a week, and Scarp plans at most %2; divide the area")
                .arg(sizeOf(found.served))
                .arg(limits::kTasks),
            network.source);
    }
    return found;
}
void requirePlannable(const Scenario& scenario, const ServableWork& found) {
    const auto require = [&](bool holds, const Phrase& otherwise) {
        if (!holds) {
            throw InputError(otherwise, scenario.network.source);
        }
    };
    const auto allHave = [&](auto member) {
        return std::ranges::all_of(scenario.fleet.types,
                                   [&](const VehicleType& type) { return (type.*member).has_value(); });
    };
    require(allHave(&VehicleType::depot), Phrase::tr("the network has no depot; set %1").setting("depot"));
    require(allHave(&VehicleType::capacity),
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
