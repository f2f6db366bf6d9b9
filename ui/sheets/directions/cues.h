#pragma once

#include "engine/export/route_files.h"
#include "ui/sheets/directions/directions.h"

namespace scarp {

/// The steps of a trip's sheet as points for a navigation app, under the same numbers.
class Cues {
    Q_DECLARE_TR_FUNCTIONS(Cues)

public:
    [[nodiscard]] static std::vector<Cue> of(const PreparedScenario& prepared, const StreetTitles& titles,
                                             const Directions& directions, const PlanReport& report,
                                             const PlanOverlay& overlay, int trip);
};

} // namespace scarp
