#pragma once

#include "app/cli/arguments.h"
#include "engine/project/project.h"

namespace scarp::cli {

/// What solve, evaluate and compare work on.
struct Job {
    /// The first file as it was read, if that is a project.
    std::optional<Project> project;
    /// A project's own, wherever the options are silent.
    PlanSettings settings;
    Instance instance;
};

/// Reads the first file, and warns of what was left out. Checks the output files first, so that no search is wasted.
[[nodiscard]] Job openJob(const Arguments& arguments);

/// Throws unless --output and --pdf can be written without harm to what is read. Only a project may replace itself.
void checkOutputs(const Arguments& arguments);

[[nodiscard]] bool savesProject(const Arguments& arguments);

} // namespace scarp::cli
