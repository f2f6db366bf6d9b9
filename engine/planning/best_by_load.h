#pragma once

#include "engine/search/search.h"
#include "engine/settings/settings.h"

namespace scarp {

/// Of a search's plan and its rivals, the one that is best once it has levels. Rounds that can be driven backwards are
/// tried that way too. On a stop, it is the best so far.
[[nodiscard]] Plan bestByLoad(const PreparedScenario& prepared, const Scorer& scorer, const SearchResult& found,
                              const PlanSettings& settings, const std::stop_token& stop);

} // namespace scarp
