#include "engine/planning/day_search.h"

#include "engine/model/plan/quota.h"
#include "engine/planning/capped_search.h"
#include "engine/risk/simulation/cap_check.h"
#include "engine/search/breed/breeding_budget.h"
#include "engine/search/repair/first_plans.h"
#include "engine/search/repair/repair.h"
#include "engine/search/search.h"

namespace scarp {
namespace {

SearchResult searchAsSet(const Problem& truth, const PlanSettings& settings, SearchControl control) {
    const Problem problem = plannedProblem(truth, settings);
    const Goal goal = goalFor(settings);
    if (const std::optional<Plan>& start = control.start) {
        const Scorer scorer(problem, goal);
        const bool keepsOnlyOrder = settings.approach == Approach::slack && !problem.day() && !start->hasLocks() &&
                                    sizeOf(giantTour(*start)) == problem.taskCount();
        control.start = keepsOnlyOrder ? cutAnew(scorer, scorer, *start) : repair(scorer, *start);
    }
    return capsAChance(goal.objective) ? searchWithinCaps(problem, truth, goal, settings, control)
                                       : search(problem, goal, settings.search, control);
}

bool passesOvertimeLimit(const Problem& problem, const PlanSettings& settings, const Plan& plan) {
    return std::ranges::any_of(
        forecast(problem, plan, settings.demand, settings.formula).crews.vehicles,
        [&](const CrewForecast::Vehicle& vehicle) { return vehicle.overtimeChance > settings.crews.overtimeBound(); });
}

bool hasShifts(const Problem& problem) {
    bool any = false;
    for (int type = 0; problem.day() && type < problem.typeCount(); ++type) {
        any = any || problem.ofType(type).day()->shift < DayRules::kNever;
    }
    return any;
}

} // namespace

Goal goalFor(const PlanSettings& settings) {
    return {settings.objective(), settings.demand, settings.formula};
}

Problem plannedProblem(const Problem& problem, const PlanSettings& settings) {
    return settings.approach == Approach::slack ? problem.withCapacity(settings.slack * problem.capacity()) : problem;
}

SearchResult searchDay(const Problem& truth, const PlanSettings& settings, SearchControl control) {
    const Crews& crews = settings.crews;
    if (!crews.overtimeYields || !crews.overtimeLimit || !hasShifts(truth) || truth.day()->crews ||
        (crews.keep > 0 && control.start && passesOvertimeLimit(truth, settings, *control.start))) {
        return searchAsSet(truth, settings, std::move(control));
    }
    // A limited fleet may well be too small for the limit, so half is kept back for a search without it.
    const bool inDoubt = Quota::binds(truth);
    const auto search = [&](const PlanSettings& own, const SearchControl& ownControl) {
        return searchAsSet(truth, own, ownControl);
    };
    Stages stages(settings, control, truth.taskCount());
    SearchResult found =
        inDoubt ? stages.run(0.5, settings.insisting(), control.start, search) : search(settings.insisting(), control);
    const bool yields = found.fitness.excess > 0 || found.fitness.surplusVehicles > 0;
    if (!yields && !inDoubt) {
        return found;
    }
    found = stages.run(1, yields ? settings : settings.insisting(), found.plan, search);
    found.statistics = stages.finish({}).statistics;
    return found;
}

Stages::Stages(const PlanSettings& settings, const SearchControl& control, int tasks)
    : whole_(settings.search), control_(control) {
    if (!whole_.timeLimit && !whole_.iterations) {
        whole_.iterations = static_cast<std::int64_t>(tuning::sweepsFor(whole_.effort, tasks));
    }
}

SearchResult Stages::run(double share, PlanSettings settings, std::optional<Plan> start,
                         const std::function<SearchResult(const PlanSettings&, const SearchControl&)>& search,
                         const std::function<Plan(const Plan&)>& shown) {
    const double ofWhole = share * shareLeft_;
    settings.search.target.reset();
    settings.search.timeLimit = whole_.timeLimit
                                    ? std::optional(seconds() + share * std::max(0.0, *whole_.timeLimit - seconds()))
                                    : std::nullopt;
    settings.search.iterations =
        whole_.iterations ? std::optional(static_cast<std::int64_t>(ofWhole * static_cast<double>(*whole_.iterations)))
                          : std::nullopt;
    SearchControl control{
        control_.stop, {}, std::move(start), seconds(), control_.startIsHint && done_.iterations == 0};
    std::shared_ptr<const Plan> own;
    std::shared_ptr<const Plan> whole;
    if (control_.observer) {
        control.observer = [&](Progress progress) {
            if (std::exchange(own, progress.plan) != progress.plan) {
                whole = shown ? std::make_shared<const Plan>(shown(*own)) : own;
            }
            progress.plan = whole;
            progress.iterations += done_.iterations;
            progress.fraction =
                whole_.timeLimit ? progress.seconds / *whole_.timeLimit : 1 - shareLeft_ + ofWhole * progress.fraction;
            control_.observer(progress);
        };
    }
    SearchResult found = search(settings, control);
    shareLeft_ -= ofWhole;
    done_.iterations += found.statistics.iterations;
    done_.threads = found.statistics.threads;
    done_.secondsToBest = found.statistics.secondsToBest;
    return found;
}

SearchResult Stages::finish(Plan plan) const {
    return {std::move(plan),
            {},
            {seconds(), done_.secondsToBest, done_.iterations, done_.threads, control_.stop.stop_requested()}};
}

} // namespace scarp
