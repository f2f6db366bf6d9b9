#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "engine/export/report_json.h"
#include "engine/project/project_file.h"
#include "engine/study/study.h"
#include "engine/study/study_tables.h"

namespace scarp::cli {
namespace {

/// All runs share their settings, so a project's own count only if it is the one network.
PlanSettings savedSettings(const QStringList& networks) {
    if (networks.size() == 1 && isProjectFile(networks.front())) {
        return readProject(networks.front()).settings;
    }
    if (std::ranges::any_of(networks, isProjectFile)) {
        warn(Phrase::tr("a study of several networks does not use a project's saved settings; give them as options"));
    }
    return {};
}

Shard shardOf(const Arguments& arguments) {
    if (!arguments.has("shard")) {
        return {};
    }
    const QStringList parts = arguments.text("shard").split('/');
    const Shard shard{parts[0].toInt(), parts.value(1).toInt()};
    if (parts.size() != 2 || shard.number < 1 || shard.number > shard.count) {
        throw InputError(Phrase::tr("--shard must be I/N with I from 1 to N, such as 2/8, not \"%1\"")
                             .arg(arguments.text("shard").toStdString()));
    }
    return shard;
}

} // namespace

ExitStatus runStudy(const Arguments& arguments) {
    if (arguments.text("output").isEmpty()) {
        throw InputError(Phrase::tr("a study needs --output DIR"));
    }
    const PlanSettings settings = arguments.planSettings(savedSettings(arguments.files()));
    const Shard shard = shardOf(arguments);
    const Study study({arguments.files(), importOptions(arguments),
                       arguments.has("approach") ? std::vector{settings} : comparisonSettings(settings),
                       static_cast<int>(arguments.integer("seeds", 1, 1000).value_or(1)), arguments.text("output")});
    const Interrupt interrupt;
    const int made =
        study.run(shard, settings.search.threads, interrupt.token(), [](const StudyRun& run, int done, int total) {
            note(QString("[%1/%2] %3, %4, seed %5: objective %6 in %7 s")
                     .arg(QString::number(done), QString::number(total), run.network, run.approach,
                          QString::number(run.seed), Table::number(run.objective, 2).text,
                          Table::number(run.seconds, 1).text));
        });
    const std::vector<StudyRun> runs = study.writeTables();
    const int missing = study.runCount() - sizeOf(runs);
    if (missing > 0) {
        warn(Phrase::tr("the tables hold %1 of %2 runs; the same command without --shard does the rest")
                 .arg(sizeOf(runs))
                 .arg(study.runCount()));
    }
    if (arguments.has("json")) {
        print(jsonText({{"output", arguments.text("output")},
                        {"runs", study.runCount()},
                        {"finished", sizeOf(runs)},
                        {"new", made},
                        {"missing", missing}}));
    } else {
        print(setTables(runs, &Table::aligned));
    }
    return std::ranges::all_of(runs, &StudyRun::meetsLimit) ? ExitStatus::done : ExitStatus::limitMissed;
}

} // namespace scarp::cli
