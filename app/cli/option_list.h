#pragma once

#include "app/cli/arguments.h"

namespace scarp::cli {

struct OptionSpec {
    /// 0 for every command.
    unsigned groups;
    QString name;
    /// Empty for a switch.
    QString value;
    QString help;
};

/// An option for each setting, and then those that only the command line has.
[[nodiscard]] std::vector<OptionSpec> allOptions();

/// The manual's table of settings, in Markdown.
[[nodiscard]] QString settingsManual();

} // namespace scarp::cli
