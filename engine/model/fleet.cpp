#include "engine/model/fleet.h"

namespace scarp {

bool Fleet::hasWorkingDay() const {
    return !day.sites.empty() || vehicle().shift || vehicle().count || day.unloadSeconds ||
           (day.secondsPerUnit > 0 && !day.handlingAssumed);
}

void Fleet::dropWorkingDay() {
    day = {.secondsPerUnit = day.handlingAssumed ? day.secondsPerUnit : 0,
           .serveSpeed = day.serveSpeed,
           .travelSpeed = day.travelSpeed,
           .handlingAssumed = day.handlingAssumed};
    for (VehicleType& type : types) {
        type.shift.reset();
        type.count.reset();
    }
}

Terminals Fleet::terminals() const {
    Terminals places{vehicle().depot};
    for (const UnloadingSite& site : day.sites) {
        places.sites.push_back(site.node);
    }
    if (places.sites.empty() && hasWorkingDay() && places.depot) {
        places.sites.push_back(*places.depot);
    }
    return places;
}

std::vector<UnloadingSite> Scenario::unloadingSites() const {
    const WorkingDay& day = fleet.day;
    std::vector<UnloadingSite> sites = day.sites;
    if (sites.empty() && !fleet.terminals().sites.empty()) {
        sites.push_back({*fleet.vehicle().depot});
    }
    const double usual = day.unloadSeconds.value_or(fleet.vehicle().unloadCost / network.costScale *
                                                    network.secondsPerCost(day.travelSpeed));
    for (UnloadingSite& site : sites) {
        site.seconds = site.seconds.value_or(usual);
    }
    return sites;
}

} // namespace scarp
