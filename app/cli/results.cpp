#include "app/cli/results.h"

#include "app/cli/console.h"
#include "app/cli/pdf_output.h"
#include "app/cli/plan_tables.h"
#include "engine/io/files.h"
#include "engine/io/report_json.h"
#include "engine/risk/statistics.h"

#include <QFileInfo>

namespace scarp::cli {
namespace {

void checkOutputs(const Arguments& arguments) {
    if (arguments.text("output").endsWith(".scarp", Qt::CaseInsensitive)) {
        throw InputError(Phrase::tr("--output saves JSON, and this version has no .scarp projects; use a .json name"));
    }
    QList<QFileInfo> taken{QFileInfo(arguments.files().front()), QFileInfo(arguments.text("nodes"))};
    for (const char* option : {"output", "pdf"}) {
        if (!arguments.has(option)) {
            continue;
        }
        const QFileInfo file(arguments.text(option));
        const auto sameFile = [&](const QFileInfo& other) {
            return file.absoluteFilePath() == other.absoluteFilePath() || (file.exists() && file == other);
        };
        if (std::ranges::any_of(taken, sameFile)) {
            throw InputError(Phrase::tr("--%1 names a file that this command already reads or writes").arg(option));
        }
        requireWritable(file.filePath());
        taken.append(file);
    }
}

} // namespace

Instance openInstance(const Arguments& arguments) {
    checkOutputs(arguments);
    Instance instance(readNetwork(arguments.files().front(), importOptions(arguments)));
    std::ranges::for_each(instance.network().warnings, warn);
    if (const int unserved = sizeOf(instance.survey().unserved); unserved > 0) {
        warn(Phrase::tr("tasks that cannot be served, and are left out: %1; scarp check lists them").arg(unserved));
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
    if (arguments.has("json") || arguments.has("output")) {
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
    attempt(arguments.has("output"), [&] { writeFile(arguments.text("output"), json); });
    attempt(arguments.has("pdf"), [&] { savePdf(arguments.text("pdf"), instance, reports); });
    attempt(true, [&] {
        const auto tables = [&] {
            return asComparison ? comparisonText(reports) : planText(instance, reports.front());
        };
        print(arguments.has("json") ? QString::fromUtf8(json) : tables());
    });
    return status;
}

} // namespace scarp::cli
