#pragma once

#include "engine/files/json_writing.h"
#include "engine/planning/planner.h"

#include <QJsonObject>

/// The JSON that Scarp prints and saves. Its keys are an offered interface: see docs/command-line.md.
namespace scarp {

enum class DayDetail { omit, include };

[[nodiscard]] QJsonObject planJson(const Instance& instance, const PlanReport& report,
                                   DayDetail days = DayDetail::omit);
/// Each plan but the first also has its difference from the first.
[[nodiscard]] QJsonObject comparisonJson(const Instance& instance, std::span<const PlanReport> reports,
                                         DayDetail days = DayDetail::omit);
[[nodiscard]] QJsonObject checkJson(const Scenario& scenario, const Survey& survey);

} // namespace scarp
