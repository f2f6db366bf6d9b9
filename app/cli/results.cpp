#include "app/cli/results.h"

#include "app/cli/console.h"
#include "app/cli/drawing_session.h"
#include "app/cli/plan_tables.h"
#include "engine/export/report_json.h"
#include "engine/files/files.h"
#include "engine/project/project_file.h"
#include "engine/risk/statistics.h"

#include <QFileInfo>

namespace scarp::cli {
namespace {

bool savesProject(const Arguments& arguments) {
    return arguments.text("output").endsWith(".scarp", Qt::CaseInsensitive);
}

/// A project that was read keeps its edits and plans.
Project projectWith(const Arguments& arguments, const Instance& instance, const std::vector<PlanReport>& reports) {
    const Network& network = instance.network();
    Project project{std::make_shared<const Network>(network)};
    if (isProjectFile(arguments.files().front())) {
        project = readProject(arguments.files().front());
        const Project before = project;
        auto base = std::make_shared<Network>(*project.base);
        base->refills = network.refills;
        base->drivesOnLeft = network.drivesOnLeft;
        project.base = base;
        adoptChanges(*base, network, project.edits);
        if (project.edits != before.edits) {
            project.markOutdated(Instance(before.network(), {}, {}, &instance), instance);
        }
    }
    for (const PlanReport& report : reports) {
        project.add(storedPlan(instance, report));
        project.settings = report.settings;
    }
    return project;
}

} // namespace

void checkOutputs(const Arguments& arguments) {
    const QFileInfo source(arguments.files().front());
    const bool mayReplace = savesProject(arguments) && isProjectFile(source.filePath());
    QList<QFileInfo> taken{QFileInfo(arguments.text("nodes"))};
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

PlanSettings settingsFor(const Arguments& arguments) {
    const PlanSettings settings = arguments.planSettings();
    const QString source = arguments.files().front();
    return isProjectFile(source) ? arguments.planSettings(readProject(source).settings.demand) : settings;
}

Instance openInstance(const Arguments& arguments) {
    std::ignore = exportOptions(arguments);
    checkOutputs(arguments);
    Instance instance(readNetwork(arguments.files().front(), importOptions(arguments)));
    std::ranges::for_each(instance.network().warnings, warn);
    if (const int unserved = sizeOf(instance.survey().unserved); unserved > 0) {
        warn(Phrase::tr("tasks that cannot be served, and are left out: %1; scarp check lists them").arg(unserved));
    }
    if (!instance.problem().day() && arguments.planSettings().crews != Crews()) {
        warn(Phrase::tr("without a working day, --overtime-limit, --balance and --overlap have no effect"));
    }
    return instance;
}

ExitStatus deliver(const Arguments& arguments, const Instance& instance, std::vector<PlanReport> reports,
                   bool asComparison) {
    ExitStatus status = ExitStatus::done;
    for (PlanReport& report : reports) {
        if (arguments.has("stress")) {
            report.stress = stressTest(instance.problem(), report.plan, report.settings.simulation());
        }
        if (formulaDeparts(report.forecast.figures, report.simulation)) {
            warn(Phrase::tr("%1: the formula and the simulation disagree; trust the simulation")
                     .arg(report.settings.label()));
        }
        if (!report.meetsLimit()) {
            note("scarp: " + QString::fromStdString(missedLimit(report).english()));
            status = ExitStatus::limitMissed;
        }
    }
    QByteArray json;
    if (arguments.has("json") || (arguments.has("output") && !savesProject(arguments))) {
        const DayDetail days = arguments.has("days") ? DayDetail::include : DayDetail::omit;
        json = jsonText(asComparison ? comparisonJson(instance, reports, days)
                                     : planJson(instance, reports.front(), days));
    }
    // Each of the three is attempted, so that one full disk or closed pipe does not lose the plan.
    const auto attempt = [&](bool wanted, const auto& write) {
        try {
            if (wanted) {
                write();
            }
        } catch (const OutputError& fault) {
            note(QString("scarp: ") + fault.what());
            status = ExitStatus::failed;
        }
    };
    attempt(arguments.has("output"), [&] {
        writeFile(arguments.text("output"),
                  savesProject(arguments) ? projectBytes(projectWith(arguments, instance, reports)) : json);
    });
    attempt(arguments.has("pdf"), [&] {
        const DrawingSession session(arguments, instance);
        writeFile(arguments.text("pdf"), Sheets(session.exhibit(reports), exportOptions(arguments).sheets).pdf());
    });
    attempt(true, [&] {
        const auto tables = [&] {
            return asComparison ? comparisonText(reports) : planText(instance, reports.front());
        };
        print(arguments.has("json") ? QString::fromUtf8(json) : tables());
    });
    return status;
}

} // namespace scarp::cli
