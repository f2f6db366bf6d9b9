#pragma once

#include "app/cli/commands.h"
#include "app/cli/job.h"

namespace scarp::cli {

/// Prints and saves one plan, or a comparison of several.
[[nodiscard]] ExitStatus deliver(const Arguments& arguments, const Job& job, std::vector<PlanReport> reports,
                                 bool asComparison);

} // namespace scarp::cli
