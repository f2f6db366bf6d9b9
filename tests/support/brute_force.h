#pragma once

#include "engine/search/price/scorer.h"

namespace scarp::test {

/// The best of all ways to cut this tour into trips, by the reported formulas.
[[nodiscard]] Fitness bestCut(const Problem& problem, const Goal& goal, std::span<const Arc> tour);
/// The best of all plans.
[[nodiscard]] Fitness bestPlan(const Problem& problem, const Goal& goal);

/// Tries every order and direction of the tasks, with every way of ending trips and days between them, and every type
/// of vehicle for each round.
[[nodiscard]] Fitness bestDays(const Problem& problem, const Goal& goal);

} // namespace scarp::test
