#pragma once

#include "engine/model/prepared/router.h"

namespace scarp {

/// What a plan comes to in one day, as planned, whatever its cost is measured in. Each is empty if it cannot be known.
struct PlanTotals {
    std::optional<double> metres;
    /// Of all crews' work, without breaks.
    std::optional<double> seconds;
    std::optional<double> money;
};

[[nodiscard]] PlanTotals totalsOf(const PreparedScenario& prepared, const Plan& plan, std::span<const Leg> legs,
                                  std::span<const Path> paths);

} // namespace scarp
