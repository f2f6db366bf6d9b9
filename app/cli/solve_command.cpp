#include "app/cli/console.h"
#include "app/cli/results.h"
#include "app/cli/waiting.h"
#include "engine/import/plans/plan_reader.h"
#include "engine/support/stopwatch.h"

namespace scarp::cli {

namespace {

/// The search mends its faults.
Plan startPlan(const QString& path, const PreparedScenario& prepared) {
    ListedPlan listed = readDraftPlan(path, prepared, Misfits::mend);
    std::ranges::for_each(listed.warnings, warn);
    if (const PlanFaults faults = faultsOf(prepared, listed.plan); faults.repairable()) {
        warn(
            Phrase::tr(
                "the plan to start from is repaired first; tasks left out: %1, overloaded trips: %2, days too long: %3")
                .arg(sizeOf(faults.missing))
                .arg(sizeOf(faults.overloadedTrips))
                .arg(sizeOf(faults.lateVehicles)));
    }
    return std::move(listed.plan);
}

void warnOfIdleGoals(const Arguments& arguments, const PlanSettings& settings) {
    const Objective objective = settings.objective();
    const bool byLaw = settings.approach == Approach::law;
    for (const auto& [option, acts] : {std::pair("slack", settings.approach == Approach::slack),
                                       {"objective", byLaw},
                                       {"k", objective.term != Objective::Term::none},
                                       {"epsilon", objective.limit != Objective::Limit::none}}) {
        if (arguments.has(option) && !acts) {
            warn(Phrase::tr("--%1 has no effect on the plan \"%2\"; see --approach and --objective")
                     .arg(option)
                     .arg(settings.label()));
        }
    }
}

} // namespace

ExitStatus runSolve(const Arguments& arguments) {
    const Stopwatch stopwatch;
    const Job job = openJob(arguments);
    const auto& [origin, settings, prepared] = job;
    warnOfIdleGoals(arguments, settings);
    const Interrupt interrupt;
    SearchControl control{interrupt.token(), progressPrinter(settings.label())};
    if (arguments.has("start")) {
        control.start = startPlan(arguments.text("start"), prepared);
    }
    control.secondsUsed = stopwatch.seconds();
    // A very short limit is meant to give the first plan.
    if (const std::optional<double> limit = settings.search.timeLimit; limit >= 1 && control.secondsUsed >= limit) {
        warn(Phrase::tr("reading and preparing took %1 s, which leaves nothing of --time-limit for the search")
                 .arg(std::ceil(control.secondsUsed)));
    }
    return deliver(arguments, job, {judged(prepared, findPlan(prepared, settings, control), settings)}, false);
}

} // namespace scarp::cli
