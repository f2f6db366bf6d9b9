#pragma once

#include "engine/search/price/scorer.h"

#include <functional>

namespace scarp {

/// The published local search: reverse, move or swap tasks in either direction, and 2-opt within and between trips.
/// It makes the first improving move that it finds, up to `mostMoves` times, and never overloads a trip.
/// It returns early, with the moves made so far, once mustStop() is true.
[[nodiscard]] Plan localSearch(const Scorer& scorer, const Plan& plan, int mostMoves,
                               const std::function<bool()>& mustStop);

} // namespace scarp
