#pragma once

#include "engine/search/price/scorer.h"
#include "engine/support/random.h"

#include <stop_token>

namespace scarp {

/// A round for each of so many compact districts, whose days are to be about equally long once they are annealed.
/// `like` is a plan that shows how much travel the streets need. For one type of vehicle with a working day.
/// Throws Stopped on request.
[[nodiscard]] Plan inDistricts(const Scorer& scorer, const Plan& like, int count, Random& random,
                               const std::stop_token& stop);

/// About the fewest vehicles that such a plan needs, with a fraction. The problem has a shift.
[[nodiscard]] double vehiclesInDistricts(const Scorer& scorer, const Plan& like);

} // namespace scarp
