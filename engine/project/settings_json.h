#pragma once

#include "engine/files/json_reader.h"
#include "engine/planning/settings.h"

#include <QJsonObject>

namespace scarp {

/// Every setting, under the name of its command-line option with "_" for "-".
[[nodiscard]] QJsonObject allSettingsJson(const PlanSettings& settings);
/// Whatever is absent has its default. Throws InputError.
[[nodiscard]] PlanSettings settingsFromJson(const JsonValue& object);

[[nodiscard]] QJsonObject statisticsJson(const SearchStatistics& search);
[[nodiscard]] SearchStatistics statisticsFromJson(const JsonValue& object);

} // namespace scarp
