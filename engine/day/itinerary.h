#pragma once

#include "engine/day/router.h"

namespace scarp {

/// A link that is driven, or a point that is served.
struct Stage {
    /// Empty for a point.
    std::optional<Step> step;
    /// Empty for mere travel.
    std::optional<Arc> served;
    NodeIndex from = 0;
    NodeIndex to = 0;
    /// The number of the trip's tasks that were served before this stage.
    int position = 0;
    /// The expected quantity handled on this trip when the stage ends.
    double load = 0;
};

/// A trip's path and its tasks as one list, in driving order.
[[nodiscard]] std::vector<Stage> itinerary(const PreparedScenario& prepared, const Trip& trip, const Path& path);

/// The line of a stage, in the direction of travel; one point for a point. The network must have geometry.
[[nodiscard]] std::vector<Point> courseOf(const Network& network, const Stage& stage);

} // namespace scarp
