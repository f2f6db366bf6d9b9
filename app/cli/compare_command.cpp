#include "app/cli/console.h"
#include "app/cli/results.h"

namespace scarp::cli {

ExitStatus runCompare(const Arguments& arguments) {
    const Job job = openJob(arguments);
    const std::vector<PlanSettings> approaches =
        arguments.has("curve") ? changeSettings(job.settings)
                               : comparisonSettings(job.settings, job.instance.fleet().day.followsRounds);
    for (const PlanSettings& settings : approaches) {
        validate(settings);
    }
    const Interrupt interrupt;
    std::vector<PlanReport> reports;
    for (const PlanSettings& settings : approaches) {
        reports.push_back(solve(job.instance, settings, {interrupt.token(), progressPrinter(settings.label())}));
        if (interrupt.token().stop_requested()) {
            warn(Phrase::tr("stopped during plan %1 of %2").arg(sizeOf(reports)).arg(sizeOf(approaches)));
            break;
        }
    }
    return deliver(arguments, job, std::move(reports), true);
}

} // namespace scarp::cli
