#include "app/cli/results.h"

#include "app/cli/console.h"
#include "app/cli/drawing_session.h"
#include "app/cli/outputs.h"
#include "app/cli/plan_tables.h"
#include "app/cli/waiting.h"
#include "engine/export/report_json.h"
#include "engine/files/files.h"
#include "engine/files/table.h"
#include "engine/risk/simulation/statistics.h"

namespace scarp::cli {
namespace {

/// A project that was read keeps its edits and plans.
Project projectWith(const Arguments& arguments, const Job& job, const std::vector<PlanReport>& reports) {
    const PreparedScenario& prepared = job.prepared;
    Project project = job.origin ? job.origin->project : Project{std::make_shared<const Scenario>(prepared.scenario())};
    if (job.origin) {
        project.adopt(prepared.scenario());
        if (project.edits != job.origin->project.edits || project.base != job.origin->project.base) {
            project.markOutdated(PreparedScenario(job.origin->project.scenario(), {}, {}, &prepared), prepared);
        }
    }
    if (arguments.learned()) {
        project.learned = arguments.learned();
    }
    for (const PlanReport& report : reports) {
        project.add(storedPlan(prepared, report));
    }
    project.settings = job.settings;
    project.settings.asToday = false;
    return project;
}

void saveAsProject(const QString& path, const Project& project, const Job& job) {
    const SaveOutcome saved = saveSharedProject(path, project, job.origin ? &*job.origin : nullptr);
    if (saved.savedBeside) {
        throw OutputError(*saved.note);
    }
    if (saved.note) {
        warn(*saved.note);
    }
}

/// False if the plan breaks a limit.
bool tellFaults(const PreparedScenario& prepared, const PlanReport& report) {
    for (const int trip : report.faults.overloadedTrips) {
        const Phrase fault = Phrase::tr("trip %1 has a load of %2, more than the vehicle's capacity of %3");
        const std::string& name = report.plan.trip(trip).name;
        note("scarp: " +
             QString::fromStdString(
                 fault.arg(name.empty() ? std::to_string(trip + 1) : name)
                     .arg(Table::rounded(tripLoad(prepared.problem(), report.plan.trip(trip))).text.toStdString())
                     .arg(prepared.capacityFor(report.plan, trip))
                     .english()));
    }
    if (!report.meetsLimit()) {
        note("scarp: " + QString::fromStdString(missedLimit(report).english()));
    }
    return report.meetsLimit() && report.faults.overloadedTrips.empty();
}

} // namespace

ExitStatus deliver(const Arguments& arguments, const Job& job, std::vector<PlanReport> reports, bool asComparison) {
    const PreparedScenario& prepared = job.prepared;
    ExitStatus status = ExitStatus::done;
    for (PlanReport& report : reports) {
        if (arguments.has("stress")) {
            Wait wait("stress test");
            SimulationSettings days = report.days();
            days.progress = wait.progress();
            report.stress = stressTest(prepared.problem(), report.plan, days);
        }
        if (formulaDeparts(report.forecast.figures, report.asPlanned())) {
            warn(Phrase::tr("%1: the formula and the simulation disagree; trust the simulation")
                     .arg(report.settings.label()));
        }
        if (const std::optional<Phrase> notice = yieldedLimit(report)) {
            warn(*notice);
        }
        // What today's rounds break is told, but it is no failure of the comparison.
        if (!tellFaults(prepared, report) && !(asComparison && report.settings.asToday)) {
            status = ExitStatus::limitMissed;
        }
    }
    QByteArray json;
    if (arguments.has("json") || (arguments.has("output") && !savesProject(arguments))) {
        const DayDetail days = arguments.has("days") ? DayDetail::include : DayDetail::omit;
        json = jsonText(asComparison ? comparisonJson(prepared, reports, days)
                                     : planJson(prepared, reports.front(), days));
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
        const QString path = arguments.text("output");
        savesProject(arguments) ? saveAsProject(path, projectWith(arguments, job, reports), job)
                                : writeFile(path, json);
    });
    attempt(arguments.has("pdf"), [&] {
        const DrawingSession session(arguments, prepared);
        session.warnOfMissingFonts(reports);
        Wait wait("making the sheets");
        writeFile(arguments.text("pdf"),
                  Sheets(session.exhibit(reports), exportOptions(arguments).sheets, {}, wait.progress()).pdf());
    });
    attempt(true, [&] {
        const auto tables = [&] {
            return asComparison ? comparisonText(reports) : planText(prepared, reports.front());
        };
        print(arguments.has("json") ? QString::fromUtf8(json) : tables());
    });
    return status;
}

} // namespace scarp::cli
