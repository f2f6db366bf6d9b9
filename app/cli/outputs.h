#pragma once

#include "app/cli/arguments.h"

namespace scarp::cli {

/// Throws unless --output and --pdf can be written without harm to what is read, or to a project. Only a project, and
/// the plan file that a search starts from, may replace themselves.
void checkOutputs(const Arguments& arguments);

[[nodiscard]] bool savesProject(const Arguments& arguments);

} // namespace scarp::cli
