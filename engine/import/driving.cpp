#include "engine/import/driving.h"

namespace scarp {
namespace {

double costAt(double kilometresAnHour, double metres, const ImportOptions& options) {
    return options.costBasis == CostBasis::time ? metres * 3.6 / kilometresAnHour : metres;
}

} // namespace

double travelCost(double metres, const ImportOptions& options) {
    return costAt(options.travelSpeed, metres, options);
}

double serviceCost(double metres, const ImportOptions& options) {
    return costAt(options.serveSpeed, metres, options);
}

void setTurnCosts(TurnRules& rules, const ImportOptions& options, bool withDefaults) {
    const TurnCosts usual = withDefaults ? usualTurnCosts(options.costBasis) : TurnCosts{};
    rules.uTurnCost = options.uTurnCost.value_or(usual.uTurn);
    rules.rightCost = options.kerbTurnCost.value_or(usual.kerbSide);
    rules.leftCost = options.crossTurnCost.value_or(usual.acrossTraffic);
    if (options.drivingSide == DrivingSide::left) {
        std::swap(rules.leftCost, rules.rightCost);
    }
}

bool inAreaToServe(LatLon place, const ImportOptions& options) {
    const std::vector<LatLon>& area = options.area;
    if (area.size() == 2) {
        return (place.lat - area[0].lat) * (place.lat - area[1].lat) <= 0 &&
               (place.lon - area[0].lon) * (place.lon - area[1].lon) <= 0;
    }
    bool inside = area.empty();
    for (std::size_t corner = 0; corner < area.size(); ++corner) {
        const LatLon a = area[corner];
        const LatLon b = area[(corner + 1) % area.size()];
        const bool crossesEastOfPlace = (a.lat > place.lat) != (b.lat > place.lat) &&
                                        place.lon < a.lon + (b.lon - a.lon) * (place.lat - a.lat) / (b.lat - a.lat);
        inside = inside != crossesEastOfPlace;
    }
    return inside;
}

} // namespace scarp
