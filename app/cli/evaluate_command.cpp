#include "app/cli/results.h"
#include "engine/import/plans/plan_reader.h"

namespace scarp::cli {

ExitStatus runEvaluate(const Arguments& arguments) {
    const PlanSettings settings = settingsFor(arguments);
    const Instance instance = openInstance(arguments);
    return deliver(arguments, instance, {evaluate(instance, readPlan(arguments.files()[1], instance), settings)},
                   false);
}

} // namespace scarp::cli
