#pragma once

#include "engine/model/problem/problem.h"
#include "engine/model/work/servable_work.h"

namespace scarp {

/// Roads with their distances, which any type that has the same roads can use again.
struct MeasuredRoads {
    std::shared_ptr<const RoadModel> roads;
    std::shared_ptr<const HubLabels> distances;
};

/// The problem of a whole fleet. Throws InputError if it cannot be planned, and Stopped on request.
[[nodiscard]] Problem makeProblem(const Scenario& scenario, const ServableWork& servable, const FleetRoads& roads,
                                  std::vector<MeasuredRoads> known, const std::stop_token& stop,
                                  const ShareDone& progress);

} // namespace scarp
