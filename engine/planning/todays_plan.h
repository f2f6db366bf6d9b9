#pragma once

#include "engine/model/prepared/prepared_scenario.h"
#include "engine/search/search.h"
#include "engine/settings/settings.h"

namespace scarp {

/// Today's rounds, each in a good order and with its name, however long its day then is. In a week, a round without a
/// day gets the one with least work. The prepared scenario must know today's rounds.
[[nodiscard]] SearchResult todaysPlan(const PreparedScenario& prepared, const PlanSettings& settings,
                                      const SearchControl& control);

/// Gives rounds the names of those of today that they stand for, and their order.
void nameAsToday(const PreparedScenario& prepared, Plan& plan);

} // namespace scarp
