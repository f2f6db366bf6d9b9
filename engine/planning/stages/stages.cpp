#include "engine/planning/stages/stages.h"

#include "engine/rules/quota.h"
#include "engine/search/repair/first_plans.h"
#include "engine/search/repair/repair.h"

namespace scarp {
namespace stages {
namespace {

/// A limit on overtime that may yield is kept unless that breaks another rule, or changes rounds that are to be kept.
bool mayInsist(const PlanningRun& run) {
    const Crews& crews = run.settings.crews;
    bool hasShifts = false;
    for (int type = 0; run.truth.day() && type < run.truth.typeCount(); ++type) {
        hasShifts = hasShifts || run.truth.ofType(type).day()->shift < DayRules::kNever;
    }
    const auto passesLimit = [&](const CrewForecast::Vehicle& vehicle) {
        return vehicle.overtimeChance > crews.overtimeBound();
    };
    return crews.overtimeYields && crews.overtimeLimit && hasShifts && !run.truth.day()->crews && !run.isWeek() &&
           (crews.keep == 0 ||
            std::ranges::none_of(
                forecast(run.truth, run.found.plan, run.settings.demand, run.settings.formula).crews.vehicles,
                passesLimit));
}

Weight weighNothing(const PlanningRun& /*run*/) {
    return 0;
}

void settleLimit(PlanningRun& run, Budget& /*budget*/) {
    run.insists = !run.settings.asToday && mayInsist(run);
}

Weight weighDay(const PlanningRun& run) {
    return run.isWeek() || run.settings.asToday ? Weight() : 1;
}

void searchDay(PlanningRun& run, Budget& budget) {
    const Problem problem = plannedProblem(run.truth, run.settings);
    const Goal goal = goalFor(run.inForce());
    std::optional<Plan> start;
    if (const Plan& given = run.found.plan; !given.empty()) {
        const Scorer scorer(problem, goal);
        const bool keepsOnlyOrder = run.settings.approach == Approach::slack && !problem.day() && !given.hasLocks() &&
                                    sizeOf(giantTour(given)) == problem.taskCount();
        start = keepsOnlyOrder ? cutAnew(scorer, scorer, given) : repair(scorer, given);
    }
    run.found = budget.search(problem, goal, std::move(start), std::exchange(run.startIsHint, false));
}

bool breaksRules(const PlanningRun& run) {
    return run.found.fitness.excess > 0 || run.found.fitness.surplusVehicles > 0;
}

/// A limited fleet may well be too small for the limit on overtime, so half is kept back for a search without it.
Weight weighYielding(const PlanningRun& run) {
    return run.insists && (breaksRules(run) || Quota::binds(run.truth)) ? 1 : Weight();
}

void searchOrYield(PlanningRun& run, Budget& budget) {
    run.insists = !breaksRules(run);
    searchDay(run, budget);
}

struct RunStage {
    Weight (*weigh)(const PlanningRun&);
    void (*run)(PlanningRun&, Budget&);
    /// Whether it shares the iterations, or only the time.
    bool searches = true;
};

constexpr std::array kStages{
    RunStage{weighToday, planToday},         RunStage{weighNothing, settleLimit},
    RunStage{weighFirstDays, planFirstDays}, RunStage{weighWeek, searchWeek},
    RunStage{weighLastDays, polishDays},     RunStage{weighDay, searchDay},
    RunStage{weighYielding, searchOrYield},  RunStage{weighCaps, checkCaps, false},
    RunStage{weighTies, breakTies, false},   RunStage{weighLevels, findLevels, false},
};

} // namespace
} // namespace stages

SearchResult runStages(PlanningRun run, Budget budget) {
    for (auto stage = stages::kStages.begin(); stage != stages::kStages.end(); ++stage) {
        if (const stages::Weight weight = stage->weigh(run)) {
            // What a stage leaves unused goes to the later ones.
            double all = *weight;
            double searching = *weight;
            for (const stages::RunStage& later : std::span(stage + 1, stages::kStages.end())) {
                const double own = later.weigh(run).value_or(0);
                all += own;
                searching += later.searches ? own : 0;
            }
            Budget part = *weight > 0 ? budget.take(*weight / all, stage->searches ? *weight / searching : 0) : budget;
            stage->run(run, part);
        }
    }
    run.found.statistics = budget.statistics();
    return std::move(run.found);
}

} // namespace scarp
