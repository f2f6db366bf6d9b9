#include "engine/import/streets/street_costs.h"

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

double travelCost(double metres, const Link& link, const ImportOptions& options) {
    return costAt(options.fleet().day.speedOn(link), metres, options);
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

} // namespace scarp
