#include "app/cli/console.h"
#include "app/cli/results.h"
#include "engine/import/plans/plan_reader.h"
#include "engine/support/stopwatch.h"

namespace scarp::cli {

ExitStatus runSolve(const Arguments& arguments) {
    const Stopwatch stopwatch;
    const Job job = openJob(arguments);
    const auto& [project, settings, instance] = job;
    const Interrupt interrupt;
    SearchControl control{interrupt.token(), progressPrinter(settings.label())};
    if (arguments.has("start")) {
        control.start = readPlan(arguments.text("start"), instance);
    }
    control.secondsUsed = stopwatch.seconds();
    return deliver(arguments, job, {solve(instance, settings, control)}, false);
}

} // namespace scarp::cli
