#pragma once

#include "engine/search/price/scorer.h"

namespace scarp {

/// Cuts a giant tour into the trips that are best for the scorer's objective, within its limit.
///
/// Standard deviations and limits do not add over trips, so each prefix of the tour keeps every way of cutting it
/// that no other beats on all counts. The result is exact unless more than `mostLabels` such ways exist for a prefix.
/// A trip of one task never overflows, so some way always meets the limit. With a working day, one vehicle gets all
/// trips.
[[nodiscard]] Plan split(const Scorer& scorer, std::span<const Arc> tour, int mostLabels = 12);

} // namespace scarp
