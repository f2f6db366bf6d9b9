#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/drawing_session.h"
#include "app/cli/outputs.h"
#include "app/cli/waiting.h"
#include "engine/export/report_json.h"
#include "engine/files/table.h"
#include "engine/files/text.h"
#include "engine/import/columns/routine_columns.h"
#include "engine/project/project_file.h"

#include <QFileInfo>
#include <QJsonArray>

namespace scarp::cli {

namespace {

using PlanList = std::vector<std::shared_ptr<const StoredPlan>>;

PlanList chosenPlans(const Arguments& arguments, const Project& project) {
    const std::string source = arguments.files().front().toStdString();
    if (project.plans.empty()) {
        throw InputError(Phrase::tr("the project holds no plan yet"), source);
    }
    QStringList names;
    for (const auto& plan : project.plans) {
        names.append(QString::fromStdString(plan->name));
    }
    PlanList chosen;
    for (const QString& name : arguments.texts("plan")) {
        if (!names.contains(name)) {
            throw InputError(Phrase::tr("the project has no plan called \"%1\"; its plans are \"%2\"")
                                 .arg(excerpt(name))
                                 .arg(printable(names.join("\", \"")).toStdString()),
                             source);
        }
        chosen.push_back(project.plans[names.indexOf(name)]);
    }
    if (!chosen.empty()) {
        return chosen;
    }
    constexpr int kMostInReport = 4;
    return {project.plans.end() -
                std::min(arguments.has("report") || arguments.has("brief") ? kMostInReport : 1, sizeOf(project.plans)),
            project.plans.end()};
}

void warnOfIdleOptions(const Arguments& arguments, const QString& output) {
    const QString suffix = QFileInfo(output).suffix().toLower();
    for (const auto& [option, acts] : {std::pair("sheets", suffix == "pdf" || suffix == "zip"),
                                       {"brief", suffix == "pdf"},
                                       {"hide", isDrawn(output)},
                                       {"colour-by", isDrawn(output) && suffix != "zip"}}) {
        if (arguments.has(option) && !acts) {
            warn(Phrase::tr("--%1 has no effect on what this kind of file shows").arg(option));
        }
    }
}
/// Empty for all.
std::vector<int> chosenTrips(const Arguments& arguments, const std::vector<PlanReport>& reports) {
    if (!arguments.has("vehicle") && !arguments.has("trip")) {
        return {};
    }
    if (reports.size() > 1 || arguments.has("report") || (arguments.has("vehicle") && arguments.has("trip"))) {
        throw InputError(Phrase::tr("give one of --vehicle, --trip and --report; the first two need a single plan"));
    }
    const Plan& plan = reports.front().plan;
    if (const std::optional<std::int64_t> trip = arguments.integer("trip", 1, plan.tripCount())) {
        return {static_cast<int>(*trip) - 1};
    }
    const std::optional<std::int64_t> vehicle = arguments.integer("vehicle", 1, plan.vehicleCount());
    return tripsWhere(plan, [&](int round) { return plan.vehicleNumber(round) == vehicle; });
}

} // namespace

ExitStatus runExport(const Arguments& arguments) {
    const QString output = arguments.text("output");
    if (output.isEmpty()) {
        throw InputError(Phrase::tr("an export needs --output FILE"));
    }
    ExportOptions options = exportOptions(arguments);
    options.streetDays = arguments.has("street-days");
    const QString source = arguments.files().front();
    if (!isProjectFile(source)) {
        throw InputError(Phrase::tr("this is not a project; scarp solve NETWORK --output PROJECT.scarp makes one"),
                         source.toStdString());
    }
    checkOutputs(arguments);
    for (const Choices::Entry& entry : arguments.choices().entries()) {
        warn(Phrase::tr("an export shows plans with their saved settings, so %1 has no effect")
                 .setting(std::string(entry.setting->key)));
    }
    warnOfIdleOptions(arguments, output);
    const Project project = readProject(source);
    const PlanList plans = chosenPlans(arguments, project);
    const PreparedScenario prepared = prepare(project.scenario());
    std::vector<PlanReport> reports;
    QStringList names;
    for (const auto& plan : plans) {
        const Wait wait("simulating");
        const PlanReport& report =
            reports.emplace_back(assess(prepared, *plan, onSameDays(plan->settings, plans.front()->settings)));
        names.append(QString::fromStdString(plan->name));
        if (plan->outdated || report.faults.repairable()) {
            warn(
                Phrase::tr("the plan \"%1\" is outdated or has faults; open the project to repair it").arg(plan->name));
        }
    }
    if (arguments.has("day")) {
        const std::optional<int> day = WeekdayColumn(0).dayIn(arguments.text("day"));
        if (!day || !prepared.fleet().week) {
            throw InputError(Phrase::tr("--day needs a plan for a week, and a day's name or its number from 0"));
        }
        std::ranges::for_each(reports, [&](PlanReport& report) { report = dayOf(prepared, report, *day); });
    }
    options.sheets.trips = chosenTrips(arguments, reports);
    if (options.sheets.pages == SheetOptions::Pages::all && (arguments.has("day") || !options.sheets.trips.empty())) {
        options.sheets.pages = SheetOptions::Pages::crews;
    }
    const DrawingSession session(arguments, prepared);
    if (isDrawn(output)) {
        session.warnOfMissingFonts(reports);
    }
    exportPlans(output, session.exhibit(reports), options, {}, Wait("exporting").progress());
    print(arguments.has("json")
              ? QString::fromUtf8(jsonText({{"output", output}, {"plans", QJsonArray::fromStringList(names)}}))
              : printable(QString("Saved \"%1\" to %2").arg(names.join("\", \""), output)) + '\n');
    return ExitStatus::done;
}

} // namespace scarp::cli
