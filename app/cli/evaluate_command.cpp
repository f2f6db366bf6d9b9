#include "app/cli/results.h"
#include "engine/import/plans/plan_reader.h"

namespace scarp::cli {

ExitStatus runEvaluate(const Arguments& arguments) {
    const Job job = openJob(arguments);
    const auto& [project, settings, instance] = job;
    return deliver(arguments, job, {evaluate(instance, readPlan(arguments.files()[1], instance), settings)}, false);
}

} // namespace scarp::cli
