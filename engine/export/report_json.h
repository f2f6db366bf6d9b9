#pragma once

#include "engine/files/json_writing.h"
#include "engine/planning/planner.h"

#include <QJsonObject>

/// The JSON that Scarp prints and saves. Its keys are an offered interface: see docs/command-line.md.
namespace scarp {

enum class DayDetail { omit, include };

[[nodiscard]] QJsonObject planJson(const PreparedScenario& prepared, const PlanReport& report,
                                   DayDetail days = DayDetail::omit);
/// Each plan but the first also has its difference from the first.
[[nodiscard]] QJsonObject comparisonJson(const PreparedScenario& prepared, std::span<const PlanReport> reports,
                                         DayDetail days = DayDetail::omit);
[[nodiscard]] QJsonObject checkJson(const Scenario& scenario, const ServableWork& servable);

} // namespace scarp
