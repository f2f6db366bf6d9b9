#pragma once

#include "engine/model/prepared/prepared_scenario.h"
#include "engine/risk/formulas/objective.h"
#include "engine/risk/simulation/simulation.h"

namespace scarp {

struct LevelRequest {
    Objective objective;
    /// The days that the levels will be judged on. They are fitted on others, and are the same for any threads.
    SimulationSettings judged;
    /// The most in a round. With 0, any task may have a level, and it need not be a round figure.
    int checkpoints = 0;
    /// A limit, which gives fewer days and fewer passes over them.
    std::optional<double> seconds;
};

struct FittedLevels {
    Levels levels;
    /// The objective with them, and each round's mean cost, in the user's units. Both are from days that they were not
    /// fitted on, which plans with the same rounds share.
    double value = 0;
    std::vector<double> roundCosts;
};

/// Levels that lower the objective. A round keeps its own only if they also do so on fresh days. Throws Stopped on
/// request.
[[nodiscard]] FittedLevels fitLevels(const PreparedScenario& prepared, const Plan& plan, const LevelRequest& request,
                                     const std::stop_token& stop = {});

} // namespace scarp
