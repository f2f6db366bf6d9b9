#include "engine/planning/planner.h"

#include "engine/search/split.h"

namespace scarp {

SearchResult findPlan(const Instance& instance, const PlanSettings& settings, SearchControl control) {
    validate(settings);
    const Goal goal{settings.objective(), settings.demand, settings.formula};
    if (control.start) {
        validatePlan(instance, *control.start);
    }
    if (settings.approach != Approach::slack) {
        return search(instance.problem(), goal, settings.search, control);
    }
    const Problem smaller = instance.problem().withCapacity(settings.slack * instance.problem().capacity());
    if (control.start) {
        control.start = split(Scorer(smaller, goal), giantTour(*control.start));
    }
    return search(smaller, goal, settings.search, control);
}

PlanReport evaluate(const Instance& instance, Plan plan, const PlanSettings& settings, const std::stop_token& stop) {
    validate(settings);
    validatePlan(instance, plan);
    const Objective objective = settings.objective();
    PlanReport report;
    report.settings = settings;
    report.paths = Router(instance).planPaths(plan);
    report.forecast = forecast(instance.problem(), plan, settings.demand, settings.formula, objective.m);
    report.fitness = objective.fitness(report.forecast);
    report.simulation = simulate(instance.problem(), plan, settings.simulation(), stop);
    report.plan = std::move(plan);
    return report;
}

PlanReport solve(const Instance& instance, const PlanSettings& settings, const SearchControl& control) {
    SearchResult found = findPlan(instance, settings, control);
    PlanReport report = evaluate(instance, std::move(found.plan), settings);
    report.search = found.statistics;
    return report;
}

Phrase missedLimit(const PlanReport& report) {
    const Objective objective = report.settings.objective();
    const Phrase phrase =
        report.search ? Phrase::tr("no plan was found that meets the limit of %1; the nearest value reached is %2")
                      : Phrase::tr("the plan does not meet the limit of %1; its value is %2");
    return phrase.arg(objective.epsilon).arg(objective.limitedValue(report.forecast));
}

} // namespace scarp
