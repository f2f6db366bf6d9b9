#include "app/cli/console.h"
#include "app/cli/results.h"
#include "app/cli/waiting.h"
#include "engine/import/plans/plan_reader.h"

namespace scarp::cli {

ExitStatus runEvaluate(const Arguments& arguments) {
    const Job job = openJob(arguments);
    const auto& [origin, settings, prepared] = job;
    const ListedPlan listed = readPlan(arguments.files()[1], prepared);
    std::ranges::for_each(listed.warnings, warn);
    // A plan's own levels hold unless the option asks for none, or for new ones.
    const bool keepsLevels = listed.levels && !arguments.has("tipping");
    PlanSettings judged = settings;
    judged.tipping = keepsLevels ? Tipping::byLoad : settings.tipping;
    std::optional<Wait> wait(std::in_place, "simulating");
    PlanReport report = assess(prepared, listed.plan, judged, {}, nullptr, keepsLevels ? listed.levels : std::nullopt,
                               wait->progress());
    wait.reset();
    return deliver(arguments, job, {std::move(report)}, false);
}

} // namespace scarp::cli
