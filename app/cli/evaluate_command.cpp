#include "app/cli/console.h"
#include "app/cli/results.h"
#include "engine/import/plans/plan_reader.h"

namespace scarp::cli {

ExitStatus runEvaluate(const Arguments& arguments) {
    const Job job = openJob(arguments);
    const auto& [origin, settings, instance] = job;
    const ListedPlan listed = readPlan(arguments.files()[1], instance);
    std::ranges::for_each(listed.warnings, warn);
    return deliver(arguments, job, {assess(instance, listed.plan, settings)}, false);
}

} // namespace scarp::cli
