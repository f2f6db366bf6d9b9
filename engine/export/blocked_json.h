#pragma once

#include "engine/model/survey.h"

#include <QJsonArray>

namespace scarp {

/// The `blocked_areas` of `scarp check`.
[[nodiscard]] QJsonArray blockedAreasJson(const Scenario& scenario, const Survey& survey);

} // namespace scarp
