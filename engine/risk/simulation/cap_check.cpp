#include "engine/risk/simulation/cap_check.h"

#include <boost/math/special_functions/beta.hpp>

#include <algorithm>
#include <cmath>

namespace scarp {
namespace {

std::vector<MissedCap> cappedChances(const Objective& objective, const Forecast& forecast,
                                     const Simulation& simulation) {
    using enum Objective::Limit;
    std::vector<MissedCap> chances;
    // In a week the limit is on each day, and the simulation counts the moves of all.
    if (forecast.weekdays.empty() && (objective.limit == extraTrip || objective.limit == manyExtraTrips)) {
        const int tolerated = objective.limit == extraTrip ? 0 : objective.m;
        const auto days = std::ranges::count_if(simulation.days,
                                                [&](const Simulation::Day& day) { return day.extraMoves > tolerated; });
        chances.push_back({{},
                           objective.epsilon,
                           static_cast<double>(days) / sizeOf(simulation.days),
                           objective.limitedValue(forecast)});
    }
    for (int trip = 0; objective.limit == tripOverflow && trip < sizeOf(simulation.overflowShare); ++trip) {
        chances.push_back({{}, objective.epsilon, simulation.overflowShare[trip], forecast.overflowProbability[trip]});
    }
    for (int vehicle = 0; objective.crews.overtimeLimit && vehicle < sizeOf(simulation.finishes); ++vehicle) {
        chances.push_back({vehicle, *objective.crews.overtimeLimit, simulation.finishes[vehicle].overtimeShare,
                           forecast.crews.vehicles[vehicle].overtimeChance});
    }
    return chances;
}

/// Of seeing at least this share of days, if the chance is just at its cap.
double binomialTail(const MissedCap& chance, int days) {
    const double seen = std::round(chance.simulated * days);
    return chance.simulated <= chance.cap ? 1 : boost::math::ibeta(seen, days - seen + 1, chance.cap);
}

} // namespace

bool capsAChance(const Objective& objective) {
    using enum Objective::Limit;
    return objective.limit == extraTrip || objective.limit == manyExtraTrips || objective.limit == tripOverflow ||
           objective.crews.limitsOvertime();
}

std::optional<MissedCap> missedCap(const Objective& objective, const Forecast& forecast, const Simulation& simulation,
                                   double doubt) {
    const std::vector<MissedCap> chances = cappedChances(objective, forecast, simulation);
    std::optional<MissedCap> worst;
    for (const MissedCap& chance : chances) {
        const bool isWorse = !worst || chance.simulated * worst->cap > worst->simulated * chance.cap;
        if (isWorse && binomialTail(chance, sizeOf(simulation.days)) * sizeOf(chances) < doubt) {
            worst = chance;
        }
    }
    return worst;
}

} // namespace scarp
