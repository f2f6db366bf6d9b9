#pragma once

#include "app/cli/commands.h"
#include "engine/planning/planner.h"

/// What solve, evaluate and compare share: from the network file to the printed and saved result.
namespace scarp::cli {

/// Throws unless --output and --pdf can be written without harm to what is read. Only a project may replace itself.
void checkOutputs(const Arguments& arguments);

/// The options' settings. A project supplies the demand model where they are silent.
[[nodiscard]] PlanSettings settingsFor(const Arguments& arguments);

/// Reads the first file, and warns of what was left out. Checks the output files first, so that no search is wasted.
[[nodiscard]] Instance openInstance(const Arguments& arguments);

/// Prints and saves one plan, or a comparison of several.
[[nodiscard]] ExitStatus deliver(const Arguments& arguments, const Instance& instance, std::vector<PlanReport> reports,
                                 bool asComparison);

} // namespace scarp::cli
