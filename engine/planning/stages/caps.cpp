#include "engine/planning/stages/stages.h"

#include "engine/risk/simulation/cap_check.h"
#include "engine/search/repair/repair.h"

#include <algorithm>
#include <cmath>

namespace scarp {
namespace {

constexpr int kMostTightenings = 5;
/// Beside the search itself. The formula for overtime is seldom too hopeful.
constexpr double kWeightOfCaps = 0.43;
constexpr double kWeightOfOvertime = 0.18;
/// A tightened cap aims this far below the true one, since the next plan will be a little different.
constexpr double kAim = 0.9;
/// Doubt that is enough to search on. It is wider than for a report, so that a plan which passes here passes there.
constexpr double kDoubt = 0.05;
/// The days of a check, as far as this many random draws allow. More find smaller misses, and take longer.
constexpr int kCheckedDays = 20'000;
constexpr int kCheckedDraws = 20'000'000;

/// Looks at the days that the report will show, and at more if those are few.
std::optional<MissedCap> missIn(const Problem& truth, const Plan& plan, const PlanSettings& settings,
                                const std::stop_token& stop) {
    const Objective objective = settings.objective();
    const Forecast expected = forecast(truth, plan, settings.demand, settings.formula, objective.m);
    SimulationSettings days = settings.simulation();
    days.replications = std::max(settings.replications, std::min(kCheckedDays, kCheckedDraws / truth.taskCount()));
    try {
        std::optional<MissedCap> miss = missedCap(objective, expected, simulate(truth, plan, days, stop), kDoubt);
        if (!miss && days.replications > settings.replications) {
            miss = missedCap(objective, expected, simulate(truth, plan, settings.simulation(), stop));
        }
        return miss;
    } catch (const Stopped&) {
        return std::nullopt;
    }
}

/// Each failure squares the step, for where the formula hardly sees the risk.
void tighten(Objective& objective, const MissedCap& miss, int failures) {
    double& cap = miss.vehicle ? *objective.crews.overtimeLimit : objective.epsilon;
    cap = std::min(cap, miss.forecast) * std::pow(kAim * miss.cap / miss.simulated, std::exp2(failures));
}

} // namespace

bool keepsCapsOnSimulatedDays(const Problem& truth, const Plan& plan, const PlanSettings& settings,
                              const std::stop_token& stop) {
    return !capsAChance(settings.objective()) || !missIn(truth, plan, settings, stop);
}
stages::Weight stages::weighCaps(const PlanningRun& run) {
    const Objective objective = run.inForce().objective();
    if (run.isWeek() || run.settings.asToday || !capsAChance(objective)) {
        return {};
    }
    return objective.limit == Objective::Limit::none ? kWeightOfOvertime : kWeightOfCaps;
}

void stages::checkCaps(PlanningRun& run, Budget& budget) {
    const PlanSettings settings = run.inForce();
    const Problem problem = plannedProblem(run.truth, settings);
    const Scorer scorer(problem, goalFor(settings));
    const auto missOf = [&](const Plan& plan) { return missIn(run.truth, plan, settings, budget.stop()); };
    SearchResult& best = run.found;
    Goal strict = scorer.goal();
    const auto searchOn = [&](double ofTime) {
        const Plan start = repair(Scorer(problem, strict), best.plan);
        return budget.take(ofTime, 1).search(problem, strict, start);
    };
    // A plan that even the formula puts outside a limit is as near as the search can get.
    const bool attainable = best.fitness.excess == 0;
    std::optional<MissedCap> miss = attainable ? missOf(best.plan) : std::nullopt;
    for (int failures = 0; miss && failures < kMostTightenings && !budget.stop().stop_requested(); ++failures) {
        tighten(strict.objective, *miss, failures);
        SearchResult found = searchOn(0.5);
        const std::optional<MissedCap> still = missOf(found.plan);
        if (scorer.fitness(found.plan).excess == 0 &&
            (!still || still->vehicle.has_value() != miss->vehicle.has_value() || still->simulated < miss->simulated)) {
            best = std::move(found);
            miss = still;
        }
    }
    const bool reachedTarget = settings.search.target && best.fitness.value <= *settings.search.target;
    if (budget.secondsLeft() > 0 && !miss && !reachedTarget && !budget.stop().stop_requested()) {
        if (SearchResult found = searchOn(1); found.fitness < best.fitness && !(attainable && missOf(found.plan))) {
            best = std::move(found);
        }
    }
}

} // namespace scarp
