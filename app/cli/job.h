#pragma once

#include "app/cli/arguments.h"
#include "engine/project/project_saving.h"

namespace scarp::cli {

/// What solve, evaluate and compare work on.
struct Job {
    /// The first file as it was read, if that is a project.
    std::optional<ProjectOrigin> origin;
    /// A project's own, wherever the options are silent.
    PlanSettings settings;
    PreparedScenario prepared;
};

/// Reads the first file, and warns of what was left out. Checks the output files first, so that no search is wasted.
[[nodiscard]] Job openJob(const Arguments& arguments, bool compares = false);

} // namespace scarp::cli
