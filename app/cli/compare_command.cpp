#include "app/cli/console.h"
#include "app/cli/results.h"
#include "app/cli/waiting.h"
#include "engine/planning/linked_searches.h"

namespace scarp::cli {

ExitStatus runCompare(const Arguments& arguments) {
    if (arguments.has("curve") && arguments.has("sweep")) {
        throw InputError(Phrase::tr("--curve and --sweep are two different comparisons; give one of them"));
    }
    const Job job = openJob(arguments, true);
    const std::vector<PlanSettings> approaches =
        arguments.has("curve")   ? changeSettings(job.settings)
        : arguments.has("sweep") ? sweepSettings(job.settings)
                                 : comparisonSettings(job.settings, job.prepared.fleet().day.followsRounds);
    for (const PlanSettings& settings : approaches) {
        validate(settings);
    }
    const Interrupt interrupt;
    LinkedSearches linked(job.prepared);
    int made = 0;
    while (made < sizeOf(approaches)) {
        const PlanSettings& settings = approaches[made++];
        linked.find(settings, {interrupt.token(), progressPrinter(settings.label())});
        if (interrupt.token().stop_requested()) {
            warn(Phrase::tr("stopped during plan %1 of %2").arg(made).arg(sizeOf(approaches)));
            break;
        }
    }
    {
        const Wait wait("holding the plans against each other");
        linked.reconcile();
    }
    std::vector<PlanReport> reports;
    for (int index = 0; index < made; ++index) {
        const PlanSettings& settings = approaches[index];
        reports.push_back(judged(job.prepared, linked.result(index), settings));
        if (arguments.has("sweep") && settings.approach == Approach::slack) {
            reports.back().name += ' ' + plainNumber(settings.slack);
        }
    }
    return deliver(arguments, job, std::move(reports), true);
}

} // namespace scarp::cli
