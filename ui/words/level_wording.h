#pragma once

#include "ui/words/street_titles.h"
#include "ui/words/wording.h"

namespace scarp {

/// What screen and paper say about tipping by load. Where vehicles are refilled, a level is what they have left.
class LevelWording {
    Q_DECLARE_TR_FUNCTIONS(LevelWording)

public:
    /// The prepared scenario and the report must outlive it.
    LevelWording(Wording words, const PreparedScenario& prepared, const PlanReport& report);

    /// Such as "At the end of Mill Lane: over 7,500 kg (75%), go and tip; otherwise carry on."
    [[nodiscard]] QString rule(const Checkpoint& checkpoint, const StreetTitles& titles) const;
    /// The same in a few letters, for a map.
    [[nodiscard]] QString label(const Checkpoint& checkpoint) const;

    /// How many checkpoints the plan has and what they save; empty unless crews tip by load.
    [[nodiscard]] QString summary() const;

private:
    [[nodiscard]] double capacityAt(const Checkpoint& checkpoint) const {
        return prepared_.capacityFor(report_.plan, checkpoint.trip);
    }
    [[nodiscard]] double figureAt(const Checkpoint& checkpoint) const;

    Wording words_;
    const PreparedScenario& prepared_;
    const PlanReport& report_;
};

} // namespace scarp
