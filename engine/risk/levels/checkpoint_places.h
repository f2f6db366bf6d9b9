#pragma once

#include "engine/model/prepared/prepared_scenario.h"
#include "engine/risk/levels/round_days.h"

namespace scarp {

/// The gaps of a round at which a crew can be told to look at its scales: where it leaves a street that has a name, and
/// at the end of each trip. A long round keeps those from which unloading is least out of the way.
[[nodiscard]] std::vector<int> recognisableGaps(const PreparedScenario& prepared, const Round& round,
                                                const RoundDays& days);

/// Round figures between an empty and a full vehicle, rising, about a twentieth of it apart. Where vehicles are
/// refilled, it is what they have left that is round.
[[nodiscard]] std::vector<double> roundLevels(double capacity, bool refills);

} // namespace scarp
