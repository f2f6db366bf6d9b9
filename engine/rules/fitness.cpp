#include "engine/rules/fitness.h"

#include "engine/rules/quota.h"
#include "engine/rules/round_rules.h"
#include "engine/rules/tidiness.h"
#include "engine/support/limits.h"

namespace scarp {
namespace {

bool nearlyEqual(double a, double b) {
    return std::abs(a - b) <= 1e-10 * std::max(std::abs(a), std::abs(b));
}

/// Adds the rules of a working day. Returns the time warp.
double addRules(const Problem& problem, const Plan& day, const Crews& crews, const CrewForecast& forecast,
                Fitness& fitness) {
    double servingSeconds = 0;
    for (const Arc arc : giantTour(day)) {
        servingSeconds += problem.serving(arc).seconds;
    }
    const RoundRules rules({problem, crews, servingSeconds});
    RoundRules::Sums sums;
    for (int round = 0; round < day.roundCount(); ++round) {
        sums.replace({},
                     rules.sumsOf({*problem.ofType(day.rounds[round].type).day(), forecast.vehicles[round].planned}));
        fitness.excess += std::max(0.0, forecast.vehicles[round].overtimeChance - crews.overtimeBound());
    }
    const Verdict verdict = rules.judge(sums);
    fitness.excess += verdict.overrun / std::min(problem.day()->shift, limits::kSeconds);
    fitness.value +=
        (verdict.value + (Tidiness::applies(crews) ? Tidiness::priceOf(problem, crews, day) : 0)) / problem.costScale();
    return verdict.warp;
}

} // namespace

bool Fitness::sameAs(const Fitness& other) const {
    return rank() == other.rank() && nearlyEqual(value, other.value) && nearlyEqual(excess, other.excess);
}

Fitness fitnessOf(const Problem& problem, const Plan& plan, const Objective& objective, const Forecast& forecast) {
    Fitness fitness;
    double warp = 0;
    const auto addDay = [&](const Plan& day, const Forecast& own) {
        fitness.excess += std::max(0.0, objective.limitedValue(own) - objective.bound());
        fitness.value += (objective.base == Objective::Base::cost ? own.cost : own.figures.meanCost) +
                         objective.k * objective.termValue(own);
        fitness.surplusVehicles = std::max(fitness.surplusVehicles, surplusVehicles(problem, day));
        warp += problem.day() ? addRules(problem, day, objective.crews, own.crews, fitness) : 0;
    };
    if (forecast.weekdays.empty()) {
        addDay(plan, forecast);
    } else {
        auto own = forecast.weekdays.begin();
        std::ranges::for_each(plan.days(), [&](const Plan& day) { addDay(day, *own++); });
    }
    for (int round = 0; problem.typeCount() > 1 && round < plan.roundCount(); ++round) {
        fitness.excess += canDrive(problem, plan.rounds[round]) ? 0 : problem.taskCount();
    }
    fitness.vehicles = minimisesVehicles(problem, objective.crews) ? plan.vehicleCount() : 0;
    if (const std::optional<DayRules>& rules = problem.day(); rules && !plan.empty()) {
        fitness.setTimes(
            warp, rules->deadlinesAttainable,
            rules->crews ? std::ranges::max(forecast.crews.vehicles, {}, &CrewForecast::Vehicle::seconds).seconds : 0);
    }
    return fitness;
}

} // namespace scarp
