#include "app/cli/arguments.h"

#include "app/cli/console.h"
#include "app/cli/option_list.h"
#include "engine/files/text.h"
#include "engine/project/learned_model_json.h"
#include "engine/settings/learned_settings.h"
#include "engine/settings/presets.h"

namespace scarp::cli {

Arguments::Arguments(const QStringList& words, unsigned groups) {
    for (const OptionSpec& option : allOptions()) {
        // A script may pass one set of model and search options to every command.
        if (option.groups == 0 || (option.groups & (groups | modelOptions | searchOptions)) != 0) {
            parser_.addOption({option.name, option.help, option.value});
            if (option.value.isEmpty()) {
                switches_.append(option.name);
            }
        }
        if (option.groups == 0 || (option.groups & groups) != 0) {
            optionHelp_ +=
                QString("  --%1 %2").arg(option.name, option.value).leftJustified(32) + ' ' + option.help + '\n';
        }
    }
    // The parser takes "--k" as the long form of a one-letter option, and skips the first word.
    if (!parser_.parse(words)) {
        const QStringList unknown = parser_.unknownOptionNames();
        throw InputError(unknown.isEmpty() ? Phrase::tr("%1").arg(parser_.errorText().toStdString())
                                           : Phrase::tr("%1 has no option --%2; see scarp %1 --help")
                                                 .arg(excerpt(words[0]))
                                                 .arg(excerpt(unknown[0])));
    }
    readChoices();
    if (has("demand-model")) {
        learned_ = std::make_shared<const LearnedModel>(readLearnedModel(text("demand-model")));
    }
}

void Arguments::readChoices() {
    QMap<QString, int> seen;
    for (const QString& name : parser_.optionNames()) {
        const Setting* setting = findSetting(name.toStdString());
        // Qt 6.8 prints a warning if it is asked for the values of a switch.
        const QStringList values = switches_.contains(name) ? QStringList() : parser_.values(name);
        const int earlier = seen[name]++;
        if (setting != nullptr) {
            choices_.add(setting->key, values.value(earlier).toStdString());
        }
        const bool repeatable = setting != nullptr ? setting->repeatable : name == "plan";
        if (earlier > 0 && !repeatable && values.value(earlier) != values.value(earlier - 1)) {
            warn(Phrase::tr("%1 is given more than once: \"%2\" is ignored, and only the last counts")
                     .setting(name.toStdString())
                     .arg(excerpt(values[earlier - 1])));
        }
    }
}

std::optional<std::int64_t> Arguments::integer(const char* option, std::int64_t low, std::int64_t high) const {
    if (!has(option)) {
        return std::nullopt;
    }
    bool valid = false;
    const std::int64_t value = text(option).toLongLong(&valid);
    if (!valid || value < low || value > high) {
        throw InputError(Phrase::tr("--%1 must be a whole number from %2 to %3, not \"%4\"")
                             .arg(option)
                             .arg(std::to_string(low))
                             .arg(std::to_string(high))
                             .arg(excerpt(text(option))));
    }
    return value;
}

void Arguments::refuseChoice(const char* option, const QStringList& choices) const {
    throw InputError(
        Phrase::tr("--%1 must be one of %2, not \"%3\"").arg(option).arg(listed(choices)).arg(excerpt(text(option))));
}

PlanSettings Arguments::planSettings(PlanSettings saved) const {
    if (has("effort") || has("time-limit") || has("iterations")) {
        saved.search.timeLimit.reset();
        saved.search.iterations.reset();
    }
    if (has("k") || has("objective") || has("epsilon")) {
        saved.approach = Approach::law;
    } else if (has("slack") && saved.approach == Approach::tight) {
        saved.approach = Approach::slack;
    }
    const PlanSettings stored = saved;
    withPreset(choices_).applyTo(saved);
    // What was learned outranks what a preset assumes, but not what the user gives.
    if (learned_) {
        useLearned(saved, *learned_);
    } else if (!stored.learnedFrom.empty()) {
        saved.demand = stored.demand;
    }
    const PlanSettings learned = saved;
    choices_.applyTo(saved);
    saved.crews.overtimeYields = has("overtime-limit") ? has("overtime-yields") : saved.crews.overtimeYields;
    saved.asToday = has("as-today");
    carryLearnedFrom(learned, saved);
    validate(saved);
    return saved;
}

ImportOptions importOptions(const Arguments& arguments) {
    ImportOptions options(arguments.choices());
    QStringList assumed;
    for (const Choices::Entry& entry : options.choices().entries()) {
        const std::string_view key = entry.setting->key;
        const LearnedModel* model = arguments.learned().get();
        const bool learned =
            model != nullptr &&
            (key == "day-cv" || (model->ofSites ? key == "cv" : key == "round-cv" || key == "factor-law"));
        if (entry.assumed && !learned) {
            assumed.append(QString::fromStdString("--" + std::string(key) + " " + entry.text).trimmed());
        }
    }
    if (!assumed.isEmpty()) {
        note("scarp: the preset assumes " + assumed.join(' '));
    }
    return options;
}

} // namespace scarp::cli
