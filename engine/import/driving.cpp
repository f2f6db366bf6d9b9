#include "engine/import/driving.h"

namespace scarp {
namespace {

struct TurnCosts {
    double uTurn = 0;
    double kerbSide = 0;
    double acrossTraffic = 0;
};

constexpr TurnCosts kUsualSeconds{60, 5, 15};
constexpr TurnCosts kUsualMetres{150, 0, 0};

double costAt(double kilometresAnHour, double metres, const ImportOptions& options) {
    return options.costBasis() == CostBasis::time ? metres * 3.6 / kilometresAnHour : metres;
}

} // namespace

double travelCost(double metres, const ImportOptions& options) {
    return costAt(options.fleet().day.travelSpeed, metres, options);
}

double serviceCost(double metres, const ImportOptions& options) {
    return costAt(options.fleet().day.serveSpeed, metres, options);
}

void setTurnCosts(TurnRules& rules, const ImportOptions& options, bool withDefaults) {
    const TurnCosts usual =
        withDefaults ? (options.costBasis() == CostBasis::time ? kUsualSeconds : kUsualMetres) : TurnCosts{};
    rules.uTurnCost = options.number("u-turn-cost").value_or(usual.uTurn);
    rules.rightCost = options.number("kerb-turn-cost").value_or(usual.kerbSide);
    rules.leftCost = options.number("cross-turn-cost").value_or(usual.acrossTraffic);
    if (options.drivesOnLeft()) {
        std::swap(rules.leftCost, rules.rightCost);
    }
}

bool inAreaToServe(LatLon place, const ImportOptions& options) {
    const std::vector<LatLon>& area = options.area();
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
