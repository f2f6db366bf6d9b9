#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/option_list.h"
#include "engine/files/text.h"

namespace scarp::cli {
namespace {

struct Command {
    const char* name;
    const char* files;
    /// 0 for one or more.
    int fileCount;
    const char* summary;
    unsigned options;
    ExitStatus (*run)(const Arguments&);
};

constexpr unsigned kJudging = roadOptions | modelOptions | reportOptions | sheetOptions;

const std::array<Command, 7> kCommands{{
    {"check", "NETWORK", 1, "what was read and left out", roadOptions, runCheck},
    {"solve", "NETWORK", 1, "find one plan", kJudging | searchOptions | startOption, runSolve},
    {"evaluate", "NETWORK PLAN.json", 2, "the cost and risk of a given plan", kJudging, runEvaluate},
    {"compare", "NETWORK", 1, "tight, slack, law with k = 0 and law with k",
     kJudging | searchOptions | comparingOptions, runCompare},
    {"study", "NETWORK... --output DIR", 0, "many runs, and their tables",
     roadOptions | modelOptions | searchOptions | studyOptions, runStudy},
    {"export", "PROJECT --output FILE", 1, "sheets, tracks, layers and pictures of a plan",
     exportingOptions | sheetOptions, runExport},
    {"learn", "TICKETS...", 0, "how quantities vary, from weighbridge tickets", learningOptions, runLearn},
}};

QString overview() {
    QString text = "Scarp plans refuse, gritting and sweeping rounds under uncertain demand.\n\n";
    for (const Command& command : kCommands) {
        text += QString("  scarp %1 %2").arg(command.name, -8).arg(command.files).leftJustified(42) + command.summary +
                '\n';
    }
    return text + "\nscarp COMMAND --help lists a command's options, and scarp settings their ranges.\n";
}

ExitStatus dispatch(const QStringList& words) {
    const QString first = words.value(0);
    if (first == "--help" || first == "-h" || first == "help" || first == "--version") {
        print(first == "--version" ? "Scarp " SCARP_VERSION "\n" : overview());
        return ExitStatus::done;
    }
    if (first == "settings") {
        print(settingsManual());
        return ExitStatus::done;
    }
    const auto* command = std::ranges::find(kCommands, first, [](const Command& known) { return QString(known.name); });
    if (command == kCommands.end()) {
        throw InputError(words.isEmpty()
                             ? Phrase::tr("a command is needed; see scarp --help")
                             : Phrase::tr("there is no command \"%1\"; see scarp --help").arg(excerpt(first)));
    }
    const Arguments arguments(words, command->options);
    const QString usage = QString("scarp %1 %2 [options]").arg(command->name, command->files);
    if (arguments.has("help")) {
        print(usage + ": " + command->summary + "\n\n" + arguments.optionHelp());
        return ExitStatus::done;
    }
    const qsizetype files = arguments.files().size();
    if (files == 0 || (command->fileCount > 0 && files != command->fileCount)) {
        throw InputError(Phrase::tr("wrong number of files (%1); usage: %2")
                             .arg(static_cast<double>(files))
                             .arg(usage.toStdString()));
    }
    return command->run(arguments);
}

ExitStatus run(const QStringList& words) {
    try {
        return dispatch(words);
    } catch (const InputError& fault) {
        note(QString("scarp: ") + fault.what());
        return ExitStatus::badInput;
    } catch (const OutputError& fault) {
        note(QString("scarp: ") + fault.what());
    } catch (const std::exception& fault) {
        note(QString("scarp: internal fault: ") + fault.what());
    }
    return ExitStatus::failed;
}

} // namespace
} // namespace scarp::cli

int main(int argc, char** argv) {
    QStringList words;
    for (int index = 1; index < argc; ++index) {
        words.append(QString::fromLocal8Bit(argv[index]));
    }
    return static_cast<int>(scarp::cli::run(words));
}
