#include "app/cli/job.h"

#include "app/cli/console.h"
#include "app/cli/drawing_session.h"
#include "app/cli/outputs.h"
#include "app/cli/waiting.h"
#include "engine/import/backdrops/backdrop_file.h"
#include "engine/import/choices/fleet_choices.h"
#include "engine/import/choices/round_file.h"
#include "engine/import/points/point_placing.h"
#include "engine/project/project_file.h"

namespace scarp::cli {
namespace {

Scenario scenarioOf(const Arguments& arguments, const std::optional<Project>& project) {
    const Wait wait("reading the network");
    if (!project) {
        return readScenario(arguments.files().front(), importOptions(arguments));
    }
    Scenario scenario = project->scenario();
    const ImportOptions options = importOptions(arguments);
    refusePointsForProject(options, arguments.files().front().toStdString());
    applyChoices(scenario, options, SourceKind::complete);
    applyBackdropChoice(scenario.network, options);
    return scenario;
}

} // namespace

Job openJob(const Arguments& arguments, bool compares) {
    std::ignore = exportOptions(arguments);
    const QString source = arguments.files().front();
    const std::optional<ProjectOrigin> origin =
        isProjectFile(source) ? std::optional(openProject(source)) : std::nullopt;
    const std::optional<Project> project = origin ? std::optional(origin->project) : std::nullopt;
    PlanSettings settings = arguments.planSettings(project ? project->settings : PlanSettings());
    checkOutputs(arguments);
    for (const char* option : {"report", "brief", "sheets", "hide", "colour-by", "paper", "units", "language"}) {
        if (arguments.has(option) && !arguments.has("pdf")) {
            warn(Phrase::tr("without --pdf, --%1 has no effect").arg(option));
        }
    }
    if (arguments.has("brief") && !compares) {
        throw InputError(Phrase::tr("a one-page report compares plans, so it needs at least two"));
    }
    Scenario scenario = scenarioOf(arguments, project);
    if (scenario.network.tidy && !project) {
        PlanSettings tidy{.crews = Crews::tidy()};
        tidy.crews.wholeStreets = arguments.has("overlap") ? 0 : tidy.crews.wholeStreets;
        settings = arguments.planSettings(tidy);
    }
    const bool readsRounds = arguments.has("rounds") || arguments.has("round-field");
    if (const auto learned = arguments.learned()      ? arguments.learned()
                             : project && readsRounds ? project->learned
                                                      : nullptr) {
        scaleToTickets(scenario.network, *learned);
    }
    Job job{origin, settings, prepare(std::move(scenario))};
    const ServableWork& found = job.prepared.servable();
    std::ranges::for_each(found.warnings, warn);
    if (!found.unserved.empty()) {
        warn(Phrase::tr("tasks that cannot be served, and are left out: %1; scarp check lists them")
                 .arg(sizeOf(found.unserved)));
    }
    if (!job.prepared.problem().day() &&
        std::ranges::any_of(std::array{"overtime-limit", "balance", "overlap", "whole-streets"},
                            [&](const char* option) { return arguments.has(option); })) {
        warn(Phrase::tr(
            "without a working day, --overtime-limit, --balance, --overlap and --whole-streets have no effect"));
    }
    if (arguments.has("checkpoints") && settings.tipping == Tipping::planned) {
        warn(Phrase::tr("without --tipping by-load, --checkpoints has no effect"));
    }
    return job;
}

} // namespace scarp::cli
