#pragma once

#include "engine/model/work/servable_work.h"

#include <QJsonArray>

namespace scarp {

/// The `blocked_areas` of `scarp check`.
[[nodiscard]] QJsonArray blockedAreasJson(const Scenario& scenario, const ServableWork& servable);

} // namespace scarp
