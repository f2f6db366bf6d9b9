#include "engine/study/study.h"

#include "engine/export/report_json.h"
#include "engine/files/file_lock.h"
#include "engine/files/files.h"
#include "engine/files/json_reader.h"
#include "engine/project/project_saving.h"
#include "engine/study/study_tables.h"
#include "engine/support/parallel.h"

#include <QDir>

#include <filesystem>
#include <mutex>

namespace scarp {
namespace {

RiskFigures figuresIn(const JsonValue& object) {
    return {object["mean_cost"].number(), object["sd_cost"].number(), object["mean_trips"].number(),
            object["sd_trips"].number(), object["extra_trip_probability"].number()};
}

} // namespace

Study::Study(Design design) : design_(std::move(design)) {
    // Every shard must number the runs alike, however its shell ordered the files.
    const auto nameOfFile = [](const QString& path) { return QFileInfo(path).completeBaseName(); };
    std::ranges::sort(design_.networks, {}, nameOfFile);
    std::vector<PlanSettings>& approaches = design_.approaches;
    const auto sameLabel = [](const PlanSettings& one, const PlanSettings& other) {
        return one.label() == other.label();
    };
    approaches.erase(std::unique(approaches.begin(), approaches.end(), sameLabel), approaches.end());
    for (const PlanSettings& settings : approaches) {
        validate(settings);
    }

    const QDir runs(design_.folder + "/runs");
    for (const QString& path : design_.networks) {
        const QString name = nameOfFile(path);
        if (names_.contains(name, Qt::CaseInsensitive)) {
            throw InputError(Phrase::tr("two networks are called %1; rename one").arg(name.toStdString()),
                             path.toStdString());
        }
        for (const char* table : {"runs.csv", "instances.csv", "summary.csv"}) {
            if (isSameFile(path, QDir(design_.folder).filePath(table))) {
                throw InputError(Phrase::tr("the study's tables would replace this network; choose another %1 folder")
                                     .setting("output"),
                                 path.toStdString());
            }
        }
        names_.append(name);
        const Scenario& scenario = networks_.emplace_back(readScenario(path, design_.import));
        const ServableWork found = findServableWork(scenario);
        requirePlannable(scenario, found);
        const Fingerprinter fingerprints(scenario, found.access);
        for (PlanSettings settings : design_.approaches) {
            const QString label = QString::fromStdString(settings.label()).replace(' ', '-').remove('=');
            settings.search.threads = 1;
            for (int repeat = 0; repeat < design_.seeds; ++repeat, ++settings.search.seed) {
                const QString file =
                    QString("%1_%2_seed%3.json").arg(name, label, QString::number(settings.search.seed));
                jobs_.push_back({sizeOf(networks_) - 1, settings, runs.filePath(file), fingerprints.of(settings)});
            }
        }
    }
    if (std::error_code fault; !std::filesystem::create_directories(runs.path().toStdU16String(), fault) && fault) {
        throw OutputError(Phrase::tr("the folder cannot be made: %1").arg(fault.message()), runs.path().toStdString());
    }
}

std::optional<StudyRun> Study::finishedRun(const Job& job) const {
    StudyRun run{names_[job.network], QString::fromStdString(job.settings.label()),
                 static_cast<qint64>(job.settings.search.seed)};
    std::string outline;
    std::string content;
    try {
        const JsonValue plan = JsonValue::readFile(job.file);
        outline = plan["study"]["fingerprint"].text();
        content = plan["study"]["content"].textIfAny();
        run.objective = plan["objective"].number();
        run.cost = plan["cost"].number();
        run.trips = sizeOf(plan["trips"].items());
        run.formula = figuresIn(plan["formula"]);
        run.simulation = figuresIn(plan["simulation"]);
        run.seconds = plan["search"]["seconds"].number();
        run.secondsToBest = plan["search"]["seconds_to_best"].number();
        run.meetsLimit = (!plan["limit"].exists() || plan["limit"]["met"].flag()) &&
                         (!plan["crews"].exists() || plan["crews"]["limits_met"].flag());
    } catch (const InputError&) {
        // A run that is missing or damaged is simply done again.
        return std::nullopt;
    }
    if (outline != job.fingerprint.outline.toStdString() ||
        (!content.empty() && content != job.fingerprint.content.toStdString())) {
        throw InputError(Phrase::tr("this run was made from another network or with other settings; "
                                    "choose another %1 folder")
                             .setting("output"),
                         job.file.toStdString());
    }
    return run;
}

void Study::perform(const Job& job, const std::stop_token& stop) const {
    const PreparedScenario prepared(networks_[job.network]);
    const PlanReport report = solve(prepared, job.settings, {stop});
    if (!report.search->stopped) {
        QJsonObject plan = planJson(prepared, report);
        plan["study"] = QJsonObject{{"network", names_[job.network]},
                                    {"fingerprint", job.fingerprint.outline},
                                    {"content", job.fingerprint.content}};
        writeFile(job.file, jsonText(plan));
    }
}

int Study::run(Shard shard, int threads, const std::stop_token& stop, const Reporter& report) const {
    std::vector<const Job*> waiting;
    int total = 0;
    for (int index = 0; index < runCount(); ++index) {
        // Each round of dealing starts one shard further on, so that no shard gets all runs of the slowest approach.
        if ((index + index / shard.count) % shard.count == shard.number - 1) {
            ++total;
            if (!finishedRun(jobs_[index])) {
                waiting.push_back(&jobs_[index]);
            }
        }
    }
    int made = 0;
    std::mutex reporting;
    parallelFor(sizeOf(waiting), threads, [&](int index) {
        if (stop.stop_requested()) {
            return;
        }
        perform(*waiting[index], stop);
        if (const std::optional<StudyRun> finished = finishedRun(*waiting[index])) {
            const std::scoped_lock lock(reporting);
            report(*finished, total - sizeOf(waiting) + ++made, total);
        }
    });
    return made;
}

std::vector<StudyRun> Study::writeTables() const {
    // Without the lock, a shard that saw fewer runs could write after the one that saw them all.
    const QDir folder(design_.folder);
    const FileLock lock(folder.filePath("tables"));
    std::vector<StudyRun> runs;
    for (const Job& job : jobs_) {
        if (std::optional<StudyRun> finished = finishedRun(job)) {
            runs.push_back(std::move(*finished));
        }
    }
    writeFile(folder.filePath("runs.csv"), runTable(runs).csv().toUtf8());
    writeFile(folder.filePath("instances.csv"), instanceTable(runs).csv().toUtf8());
    writeFile(folder.filePath("summary.csv"), summaryTable(runs).csv().toUtf8());
    writeFile(folder.filePath("report.md"), studyReport(runs, runCount()).toUtf8());
    return runs;
}

} // namespace scarp
