#pragma once

#include "app/cli/arguments.h"

namespace scarp::cli {

enum class ExitStatus { done = 0, failed = 1, badInput = 2, limitMissed = 3 };

[[nodiscard]] ExitStatus runCheck(const Arguments& arguments);
[[nodiscard]] ExitStatus runSolve(const Arguments& arguments);
[[nodiscard]] ExitStatus runEvaluate(const Arguments& arguments);
[[nodiscard]] ExitStatus runCompare(const Arguments& arguments);
[[nodiscard]] ExitStatus runStudy(const Arguments& arguments);
[[nodiscard]] ExitStatus runExport(const Arguments& arguments);
[[nodiscard]] ExitStatus runLearn(const Arguments& arguments);

} // namespace scarp::cli
