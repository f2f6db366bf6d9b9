#include "engine/planning/capped_search.h"

#include "engine/risk/simulation/cap_check.h"
#include "engine/search/repair/repair.h"
#include "engine/support/stopwatch.h"

#include <algorithm>
#include <cmath>

namespace scarp {
namespace {

constexpr int kMostTightenings = 5;
/// Of a time limit, what the first search may take. Each later one takes half of what is left.
constexpr double kFirstShare = 0.7;
/// The formula for overtime is seldom too hopeful.
constexpr double kFirstShareForOvertime = 0.85;
/// Of an iteration limit, what each later search adds.
constexpr std::int64_t kLaterDivisor = 3;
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

SearchSettings laterSearch(SearchSettings settings, double secondsUsed, double shareOfRest) {
    if (settings.timeLimit) {
        settings.timeLimit = secondsUsed + shareOfRest * std::max(0.0, *settings.timeLimit - secondsUsed);
    }
    if (settings.iterations) {
        *settings.iterations /= kLaterDivisor;
    }
    settings.effort = settings.effort == Effort::thorough ? Effort::normal : Effort::quick;
    return settings;
}

} // namespace

bool keepsCapsOnSimulatedDays(const Problem& truth, const Plan& plan, const PlanSettings& settings,
                              const std::stop_token& stop) {
    return !capsAChance(settings.objective()) || !missIn(truth, plan, settings, stop);
}
SearchResult searchWithinCaps(const Problem& problem, const Problem& truth, const Goal& goal,
                              const PlanSettings& settings, SearchControl control) {
    const Stopwatch stopwatch;
    const auto seconds = [&, before = control.secondsUsed] { return before + stopwatch.seconds(); };
    SearchSettings first = settings.search;
    first.timeLimit = laterSearch(first, seconds(),
                                  goal.objective.limit == Objective::Limit::none ? kFirstShareForOvertime : kFirstShare)
                          .timeLimit;
    SearchResult best = search(problem, goal, first, control);
    SearchStatistics statistics = best.statistics;
    Goal strict = goal;
    const auto searchOn = [&](const Plan& plan, double shareOfRest) {
        control.start = repair(Scorer(problem, strict), plan);
        control.startIsHint = false;
        control.secondsUsed = seconds();
        SearchResult found = search(problem, strict, laterSearch(settings.search, seconds(), shareOfRest), control);
        statistics.iterations += found.statistics.iterations;
        return found;
    };

    // A plan that even the formula puts outside a limit is as near as the search can get.
    const bool attainable = best.fitness.excess == 0;
    std::optional<MissedCap> miss = attainable ? missIn(truth, best.plan, settings, control.stop) : std::nullopt;
    for (int failures = 0; miss && failures < kMostTightenings && !control.stop.stop_requested(); ++failures) {
        tighten(strict.objective, *miss, failures);
        SearchResult found = searchOn(best.plan, 0.5);
        const std::optional<MissedCap> still = missIn(truth, found.plan, settings, control.stop);
        if (Scorer(problem, goal).fitness(found.plan).excess == 0 &&
            (!still || still->vehicle.has_value() != miss->vehicle.has_value() || still->simulated < miss->simulated)) {
            best = std::move(found);
            miss = still;
        }
    }
    const bool reachedTarget = settings.search.target && best.fitness.value <= *settings.search.target;
    if (settings.search.timeLimit && !miss && !reachedTarget && !control.stop.stop_requested()) {
        SearchResult found = searchOn(best.plan, 1);
        if (found.fitness < best.fitness && !(attainable && missIn(truth, found.plan, settings, control.stop))) {
            best = std::move(found);
        }
    }
    best.fitness = Scorer(problem, goal).fitness(best.plan);
    best.statistics = {seconds(), best.statistics.secondsToBest, statistics.iterations, statistics.threads,
                       control.stop.stop_requested()};
    return best;
}

} // namespace scarp
