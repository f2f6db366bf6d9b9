#pragma once

#include "engine/search/anneal/annealer.h"

namespace scarp {

struct WeekTrial {
    Plan plan;
    /// The most on any day. The plan's smallest rounds beyond that are dealt to the others.
    int vehicles = 0;
    /// For each job, whether it may change its days.
    std::vector<bool> flexible;
    /// End at the first plan that keeps all rules.
    bool seeksAnyPlan = false;
};

/// Anneals all days of a week together. Each step takes out all visits of some near jobs, and puts each job back in the
/// pattern that then costs least. The result is empty if no plan kept all rules. Without a working day, the scorer's
/// problem must have the limit on vehicles.
[[nodiscard]] Plan annealWeek(const Scorer& scorer, const WeekTrial& trial, const Cooling& cooling, Monitor& monitor,
                              Random& random);

} // namespace scarp
