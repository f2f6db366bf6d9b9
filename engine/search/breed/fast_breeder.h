#pragma once

#include "engine/search/breed/breeder.h"

namespace scarp {

/// Mutation is an annealed ruin and recreate, and the population is as large as the budget affords.
[[nodiscard]] std::unique_ptr<Breeder> fastBreeder(const Scorer& scorer, const SearchSettings& settings,
                                                   Monitor& monitor, Random& random);

} // namespace scarp
