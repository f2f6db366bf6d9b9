#include "engine/model/fleet/fleet.h"

#include <algorithm>

namespace scarp {

double WorkingDay::speedOn(const Link& link) const {
    if (const auto given = classSpeeds.find(link.roadClass); given != classSpeeds.end()) {
        return given->second;
    }
    return oneSpeed ? travelSpeed : link.speed.value_or(travelSpeed);
}

bool Fleet::hasWorkingDay() const {
    const auto needsDay = [this](const VehicleType& type) {
        return type.shift || type.end || (type.count && !singleTrips);
    };
    return !day.sites.empty() || std::ranges::any_of(types, needsDay) || (day.vehicleLimit && !singleTrips) ||
           day.unloadSeconds || (day.secondsPerUnit > 0 && !day.handlingAssumed) || day.crews || day.breakAfter ||
           !day.deadlines.empty() || day.followsRounds;
}

void Fleet::dropWorkingDay() {
    day = {.secondsPerUnit = day.handlingAssumed ? day.secondsPerUnit : 0,
           .serveSpeed = day.serveSpeed,
           .travelSpeed = day.travelSpeed,
           .handlingAssumed = day.handlingAssumed,
           .oneSpeed = day.oneSpeed,
           .classSpeeds = day.classSpeeds,
           .siteFee = day.siteFee};
    // A mixed fleet is nothing without its counts, so they then count trips.
    singleTrips = singleTrips || types.size() > 1;
    for (VehicleType& type : types) {
        type.shift.reset();
        type.end.reset();
        type.count = singleTrips ? type.count : std::nullopt;
    }
}

bool Fleet::hasRates() const {
    return std::ranges::any_of(types, [](const VehicleType& type) { return type.rates != Rates(); });
}

std::vector<NodeIndex> Fleet::depots() const {
    std::vector<NodeIndex> all;
    for (const VehicleType& type : types) {
        if (type.depot && std::ranges::count(all, *type.depot) == 0) {
            all.push_back(*type.depot);
        }
    }
    return all;
}

double Fleet::largestCapacity() const {
    return std::ranges::max(types, {}, &VehicleType::capacity).capacity.value_or(0);
}
Terminals Fleet::terminals(int type) const {
    Terminals places{depots()};
    const auto siteAt = [&](NodeIndex node) {
        const auto index = static_cast<int>(std::ranges::find(places.yards, node) - places.yards.begin());
        if (index == sizeOf(places.yards)) {
            places.yards.push_back(node);
        }
        return siteOfYard(index);
    };

    std::ranges::transform(day.sites, std::back_inserter(places.sites), &UnloadingSite::node);
    if (places.sites.empty() && hasWorkingDay()) {
        places.sites = places.yards;
    }
    for (const VehicleType& each : types) {
        if (each.depot && each.end) {
            siteAt(*each.end);
        }
    }
    if (const VehicleType& own = types[type]; own.depot) {
        places.home = siteAt(*own.depot);
        places.end = siteAt(own.end.value_or(*own.depot));
    }
    return places;
}

NodeIndex Fleet::nodeOfSite(SiteIndex site) const {
    const Terminals places = terminals();
    return site < 0 ? places.yards[yardOfSite(site)] : places.sites[site];
}

std::optional<int> Fleet::typeNamed(const std::string& name) const {
    const auto found = std::ranges::find(types, name, &VehicleType::name);
    return found == types.end() ? std::nullopt : std::optional(static_cast<int>(found - types.begin()));
}

namespace {

std::string labelOf(const Network& network, NodeIndex depot) {
    return "@" + network.nodes[depot].id;
}

/// False if it has none.
bool dropLabel(const Network& network, VehicleType& type) {
    const bool labelled = type.depot && type.name.ends_with(labelOf(network, *type.depot));
    type.name.resize(type.name.size() - (labelled ? labelOf(network, *type.depot).size() : 0));
    return labelled;
}

} // namespace

void moveDepot(const Network& network, std::vector<VehicleType>& types, NodeIndex from, NodeIndex to) {
    for (VehicleType& type : types) {
        if (type.depot == from) {
            if (dropLabel(network, type)) {
                type.name += labelOf(network, to);
            }
            type.depot = to;
        }
    }
}

std::vector<VehicleType> atEachDepot(const Network& network, std::vector<VehicleType> types,
                                     std::span<const NodeIndex> depots) {
    std::vector<VehicleType> kinds;
    for (VehicleType& type : types) {
        dropLabel(network, type);
        type.depot.reset();
        if (std::ranges::count(kinds, type) == 0) {
            kinds.push_back(type);
        }
    }
    types.clear();
    for (const VehicleType& kind : kinds) {
        for (const NodeIndex depot : depots) {
            types.push_back(kind);
            types.back().depot = depot;
            types.back().name += depots.size() > 1 ? labelOf(network, depot) : std::string();
        }
    }
    return types;
}
std::vector<Cut> cutForFleet(Network& network, const Network& known, const Fleet& fleet) {
    std::vector<Cut> cuts;
    std::optional<Network> followed;
    const std::vector<NodeIndex> terminals = fleet.terminals().nodes();
    for (const VehicleType& type : fleet.types) {
        if (const RoadAccess access(followed ? *followed : known, type.size); needsCuts(network, access, terminals)) {
            if (!followed && fleet.types.size() > 1) {
                followed = known;
            }
            std::ranges::move(cutForVehicle(network, access, terminals), std::back_inserter(cuts));
            if (followed) {
                cutForVehicle(*followed, access, terminals);
            }
        }
    }
    return cuts;
}

std::vector<UnloadingSite> Scenario::unloadingSites() const {
    const WorkingDay& day = fleet.day;
    std::vector<UnloadingSite> sites = day.sites;
    for (const NodeIndex depot : sites.empty() ? fleet.terminals().sites : std::vector<NodeIndex>()) {
        sites.push_back({depot});
    }
    const double usual = day.unloadSeconds.value_or(fleet.vehicle().unloadCost / network.costScale *
                                                    network.secondsPerCost(day.travelSpeed));
    for (UnloadingSite& site : sites) {
        site.seconds = site.seconds.value_or(usual);
        site.fee = site.fee.value_or(day.siteFee);
    }
    return sites;
}

} // namespace scarp
