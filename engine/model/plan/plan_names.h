#pragma once

#include "engine/model/plan/plan.h"

namespace scarp {

/// Gives the trips and rounds of `plan` the names of those of `earlier` with which they share most tasks. Each name is
/// given once, and only where a fair part of the smaller of the two is shared. Rounds also keep their numbers.
void inheritNames(const Plan& earlier, Plan& plan);

/// Gives each round the place in its day that `wanted` has for it, from 0, and with it its number and colour. Rounds
/// that want none (-1), or one that the day no longer has, fill the gaps.
void placeRounds(Plan& plan, std::span<const int> wanted);

} // namespace scarp
