#pragma once

#include "engine/project/source_file.h"

#include <QCommandLineParser>

namespace scarp {
struct LearnedModel;
}

namespace scarp::cli {

/// The sets of options that commands share.
enum OptionGroup : unsigned {
    roadOptions = 1U << 0U,
    modelOptions = 1U << 1U,
    searchOptions = 1U << 2U,
    reportOptions = 1U << 3U,
    studyOptions = 1U << 4U,
    startOption = 1U << 5U,
    sheetOptions = 1U << 6U,
    exportingOptions = 1U << 7U,
    learningOptions = 1U << 8U,
    comparingOptions = 1U << 9U,
};

/// One command's arguments. Whatever is wrong with them is an InputError that names the option.
class Arguments {
public:
    Arguments(const QStringList& words, unsigned groups);

    [[nodiscard]] QString optionHelp() const { return optionHelp_; }
    [[nodiscard]] QStringList files() const { return parser_.positionalArguments(); }
    [[nodiscard]] bool has(const char* option) const { return parser_.optionNames().contains(option); }
    [[nodiscard]] QString text(const char* option) const { return has(option) ? parser_.value(option) : QString(); }
    /// Each time that an option was given.
    [[nodiscard]] QStringList texts(const char* option) const {
        return has(option) ? parser_.values(option) : QStringList();
    }
    /// The options that are settings.
    [[nodiscard]] const Choices& choices() const { return choices_; }

    [[nodiscard]] std::optional<std::int64_t> integer(const char* option, std::int64_t low, std::int64_t high) const;

    /// Leaves `value` alone if the option is absent.
    template <class Enum, std::size_t Count>
    void choose(const char* option, const std::array<Named<Enum>, Count>& names, Enum& value) const {
        if (const std::optional<Enum> chosen = valueNamed(names, text(option).toLower().toStdString())) {
            value = *chosen;
        } else if (has(option)) {
            QStringList choices;
            for (const Named<Enum>& named : names) {
                choices.append(QString::fromStdString(std::string(named.name)));
            }
            refuseChoice(option, choices);
        }
    }

    /// That of --demand-model, or null.
    [[nodiscard]] const std::shared_ptr<const LearnedModel>& learned() const { return learned_; }
    /// `saved` stands wherever the options are silent.
    [[nodiscard]] PlanSettings planSettings(PlanSettings saved = {}) const;
    [[noreturn]] void refuseChoice(const char* option, const QStringList& choices) const;

private:
    void readChoices();

    QCommandLineParser parser_;
    QStringList switches_;
    QString optionHelp_;
    Choices choices_;
    std::shared_ptr<const LearnedModel> learned_;
};

/// Says on standard error what a preset assumes.
[[nodiscard]] ImportOptions importOptions(const Arguments& arguments);

} // namespace scarp::cli
