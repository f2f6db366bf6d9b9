#pragma once

#include "engine/planning/planner.h"

#include <QString>

namespace scarp::cli {

[[nodiscard]] QString planText(const PreparedScenario& prepared, const PlanReport& report);
[[nodiscard]] QString comparisonText(std::span<const PlanReport> reports);

} // namespace scarp::cli
