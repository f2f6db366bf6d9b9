#include "engine/planning/planner.h"

#include "engine/model/plan/plan_names.h"
#include "engine/planning/stages/stages.h"
#include "engine/rules/quota.h"
#include "engine/search/repair/repair.h"

namespace scarp {

namespace {

void requireSuitable(const PreparedScenario& prepared, const PlanSettings& settings, bool hasLocks) {
    if ((settings.asToday || settings.crews.keep > 0) && prepared.problem().task(0).home < 0) {
        throw InputError(Phrase::tr("%1 needs today's rounds; give them with %2")
                             .setting(settings.asToday ? "as-today" : "keep")
                             .setting("rounds"));
    }
    if (settings.search.method == Method::classic && prepared.problem().week() != nullptr) {
        throw InputError(Phrase::tr("the classic search knows no week; use the fast search"));
    }
    if (settings.search.method == Method::classic && (prepared.problem().day() || hasLocks)) {
        throw InputError(Phrase::tr("the classic search knows neither a working day nor locked trips; "
                                    "use the fast search, or leave the day out (%1)")
                             .setting("no-working-day"));
    }
    if (settings.search.method == Method::classic &&
        (prepared.problem().typeCount() > 1 || Quota::binds(prepared.problem()))) {
        throw InputError(Phrase::tr(
            "the classic search knows only one depot and one type of vehicle, in any number; use the fast search"));
    }
}

} // namespace

SearchResult findPlan(const PreparedScenario& prepared, const PlanSettings& settings, const SearchControl& control) {
    validate(settings);
    const bool hasLocks = control.start && control.start->hasLocks();
    requireSuitable(prepared, settings, hasLocks);
    const bool knowsToday = prepared.problem().task(0).home >= 0;
    const Problem& problem = prepared.problem();
    SearchResult found =
        runStages({&prepared, problem, settings, {control.start.value_or(Plan())}, control.startIsHint},
                  Budget(settings.search, control, problem.jobCount()));
    found.fitness = Scorer(plannedProblem(problem, settings), goalFor(settings)).fitness(found.plan);
    const Plan unnamed = found.plan;
    if (control.start && !(control.startIsHint && knowsToday)) {
        inheritNames(*control.start, found.plan);
    } else if (knowsToday) {
        nameAsToday(prepared, found.plan);
    }
    found.levels = carriedOver(found.levels, unnamed, found.plan);
    return found;
}

Plan repairPlan(const PreparedScenario& prepared, Plan plan, const PlanSettings& settings) {
    // The slack approach's margin is left alone: restoring it would move far more than the faults require.
    const Plan given = plan;
    plan = prepared.problem().week() != nullptr
               ? repairWeek(prepared, prepared.problem(), std::move(plan), goalFor(settings))
               : repair(Scorer(prepared.problem(), goalFor(settings)), std::move(plan));
    inheritNames(given, plan);
    return plan;
}

PlanReport solve(const PreparedScenario& prepared, const PlanSettings& settings, const SearchControl& control) {
    SearchResult found = findPlan(prepared, settings, control);
    PlanReport report = evaluate(prepared, std::move(found.plan), settings, {}, {}, std::move(found.levels));
    report.search = found.statistics;
    return report;
}

} // namespace scarp
