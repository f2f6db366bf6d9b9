#pragma once

#include "engine/model/plan/plan.h"

namespace scarp {

struct Overlap {
    /// Each junction counts once for every vehicle beyond the first that serves a task there.
    int sharedVisits = 0;
    /// All junctions at the ends of tasks.
    int junctions = 0;
    /// The same for named streets.
    int sharedStreets = 0;
    int streets = 0;
};

/// Of one day's plan.
[[nodiscard]] Overlap overlapOf(const Problem& problem, const Plan& plan);

/// The parts of a round's work that share no junction.
[[nodiscard]] int piecesOf(const Problem& problem, const Round& round);

} // namespace scarp
