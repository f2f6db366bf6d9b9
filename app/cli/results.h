#pragma once

#include "app/cli/commands.h"
#include "engine/planning/planner.h"

/// What solve, evaluate and compare share: from the network file to the printed and saved result.
namespace scarp::cli {

/// Reads the first file, and warns of what was left out. Checks the output files first, so that no search is wasted.
[[nodiscard]] Instance openInstance(const Arguments& arguments);

/// Prints and saves one plan, or a comparison of several.
[[nodiscard]] ExitStatus deliver(const Arguments& arguments, const Instance& instance, std::vector<PlanReport> reports,
                                 bool asComparison);

} // namespace scarp::cli
