#pragma once

#include "engine/model/prepared/prepared_scenario.h"

namespace scarp {

/// For each round, the one of today's that it stands for, or -1. On a day, each is paired once, the largest overlaps
/// first.
[[nodiscard]] std::vector<int> homesOf(const Problem& problem, const Plan& plan);

/// What a plan changes of today's rounds. A street is a link or a point, and counts if any of its work moves.
struct Changes {
    struct Count {
        int streets = 0;
        double share = 0;
        /// Known where quantities come from addresses.
        std::optional<double> households;
    };

    Count ofRound;
    /// Empty unless there is a week, and today's rounds have days.
    std::optional<Count> ofDay;
};

/// Empty unless today's rounds are known.
[[nodiscard]] std::optional<Changes> changesOf(const PreparedScenario& prepared, const Plan& plan);

} // namespace scarp
