#pragma once

#include "engine/search/price/scorer.h"

namespace scarp {

/// Cuts each overloaded trip that is not locked into trips that fit, which the same vehicle drives.
[[nodiscard]] Plan cutOverloads(const Problem& problem, const Plan& plan);

/// Ends each day where the shift, a deadline or the limit on overtime would be passed, and gives the rest to further
/// vehicles of its type.
/// A locked trip is not cut.
[[nodiscard]] Plan cutIntoShifts(const Scorer& fleet, const Plan& plan);

/// Only the first `fleet` rounds, with the tasks of the others put in. Days may then be too long.
[[nodiscard]] Plan dealToFewer(const Scorer& scorer, Plan plan, int fleet);
/// Makes a plan valid with few changes. Tasks are taken from overloaded trips and from days that are too long, and go
/// with the tasks that no trip serves to the best places that have room. Locked trips stay as they are.
[[nodiscard]] Plan repair(const Scorer& scorer, Plan plan);

} // namespace scarp
