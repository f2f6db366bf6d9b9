#include "engine/model/prepared/plan_totals.h"

#include "engine/model/fleet/tariff.h"

namespace scarp {
namespace {

/// Without a working day, a leg has no time. What the links and the tasks do not explain of its cost is spent turning.
double secondsWithoutDay(const PreparedScenario& prepared, const Tariff& tariff, const Trip& trip, const Leg& leg,
                         const Path& path) {
    const Problem& problem = prepared.problem().ofType(leg.type);
    const VehicleType& type = prepared.fleet().types[leg.type];
    double seconds = tariff.secondsFor(type.unloadCost);
    Cost turning = tripCost(problem, trip) - problem.unloadCost();
    for (const Arc arc : trip.arcs) {
        seconds += problem.task(taskOf(arc)).seconds;
        turning -= problem.serviceCost(arc);
    }
    for (const Step step : path) {
        const Link& link = prepared.network().links[step.link];
        seconds += step.service ? 0 : tariff.travelSeconds(link);
        turning -= step.service ? 0 : tariff.travelCost(link);
    }
    if (!prepared.fleet().costsMoney) {
        return seconds + tariff.secondsFor(static_cast<double>(turning));
    }
    return seconds + (type.rates.perHour > 0 ? problem.inUserUnits(turning) / tariff.moneyFor(0, 1) : 0);
}

} // namespace

PlanTotals totalsOf(const PreparedScenario& prepared, const Plan& plan, std::span<const Leg> legs,
                    std::span<const Path> paths) {
    const auto& [network, fleet] = prepared.scenario();
    const std::vector<UnloadingSite> sites = prepared.scenario().unloadingSites();
    const bool hasDay = prepared.problem().day().has_value();
    std::vector<std::optional<Tariff>> tariffs(fleet.types.size());
    bool hasLengths = true;
    double allKilometres = 0;
    double allSeconds = 0;
    double money = 0;
    std::size_t index = 0;
    for (const Trip& trip : plan.trips()) {
        const Leg& leg = legs[index];
        const Tariff& tariff =
            tariffs[leg.type] ? *tariffs[leg.type] : tariffs[leg.type].emplace(prepared.scenario(), leg.type);
        double kilometres = 0;
        for (const Step step : paths[index]) {
            kilometres += tariff.kilometres(network.links[step.link]);
            hasLengths = hasLengths && (network.links[step.link].metres || network.costIsDistance());
        }
        const double seconds = hasDay ? leg.seconds : secondsWithoutDay(prepared, tariff, trip, leg, paths[index]);
        allKilometres += kilometres;
        allSeconds += seconds;
        money += fleet.costsMoney
                     ? prepared.problem().inUserUnits(leg.cost)
                     : tariff.moneyFor(kilometres, seconds) + (hasDay ? *sites[leg.unloadsAt].fee : fleet.day.siteFee) +
                           (leg.endsDay ? fleet.types[leg.type].rates.fixed : 0);
        ++index;
    }
    return {hasLengths ? std::optional(1000 * allKilometres) : std::nullopt,
            hasDay || !network.costUnit.empty() ? std::optional(allSeconds) : std::nullopt,
            fleet.hasRates() ? std::optional(money) : std::nullopt};
}

} // namespace scarp
