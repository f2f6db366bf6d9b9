#include "app/cli/job.h"

#include "app/cli/console.h"
#include "app/cli/drawing_session.h"
#include "engine/files/files.h"
#include "engine/import/fleet_choices.h"
#include "engine/project/project_file.h"

#include <QFileInfo>

namespace scarp::cli {
namespace {

Scenario scenarioOf(const Arguments& arguments, const std::optional<Project>& project) {
    if (!project) {
        return readScenario(arguments.files().front(), importOptions(arguments));
    }
    Scenario scenario = project->scenario();
    applyChoices(scenario, importOptions(arguments), SourceKind::complete);
    return scenario;
}

} // namespace

bool savesProject(const Arguments& arguments) {
    return arguments.text("output").endsWith(".scarp", Qt::CaseInsensitive);
}

void checkOutputs(const Arguments& arguments) {
    const QFileInfo source(arguments.files().front());
    const bool mayReplace = savesProject(arguments) && isProjectFile(source.filePath());
    QList<QFileInfo> taken{QFileInfo(arguments.text("nodes"))};
    for (const char* option : {"points", "containers", "demand-model"}) {
        taken.append(QFileInfo(arguments.text(option)));
    }
    for (const char* option : {"output", "pdf"}) {
        if (!arguments.has(option)) {
            continue;
        }
        const QFileInfo file(arguments.text(option));
        const auto sameFile = [&](const QFileInfo& other) {
            return file.absoluteFilePath() == other.absoluteFilePath() || (file.exists() && file == other);
        };
        if (std::ranges::any_of(taken, sameFile) ||
            (sameFile(source) && !(mayReplace && option == std::string_view("output")))) {
            throw InputError(Phrase::tr("--%1 names a file that this command already reads or writes").arg(option));
        }
        requireWritable(file.filePath());
        taken.append(file);
    }
}

Job openJob(const Arguments& arguments) {
    std::ignore = exportOptions(arguments);
    const QString source = arguments.files().front();
    const std::optional<Project> project = isProjectFile(source) ? std::optional(readProject(source)) : std::nullopt;
    const PlanSettings settings = arguments.planSettings(project ? project->settings : PlanSettings());
    checkOutputs(arguments);
    Job job{project, settings, Instance(scenarioOf(arguments, project))};
    const Survey& found = job.instance.survey();
    std::ranges::for_each(found.warnings, warn);
    if (!found.unserved.empty()) {
        warn(Phrase::tr("tasks that cannot be served, and are left out: %1; scarp check lists them")
                 .arg(sizeOf(found.unserved)));
    }
    if (!job.instance.problem().day() && settings.crews != Crews()) {
        warn(Phrase::tr("without a working day, --overtime-limit, --balance and --overlap have no effect"));
    }
    return job;
}

} // namespace scarp::cli
