#pragma once

#include "engine/search/search.h"
#include "engine/settings/settings.h"

namespace scarp {

/// search(), for a goal that caps a chance. Where the simulation shows that the formula was too hopeful, the cap is
/// tightened and the search goes on. `problem` is the one to plan for, and `truth` the one to simulate.
[[nodiscard]] SearchResult searchWithinCaps(const Problem& problem, const Problem& truth, const Goal& goal,
                                            const PlanSettings& settings, SearchControl control);

/// True too where the settings cap no chance.
[[nodiscard]] bool keepsCapsOnSimulatedDays(const Problem& truth, const Plan& plan, const PlanSettings& settings,
                                            const std::stop_token& stop);

} // namespace scarp
