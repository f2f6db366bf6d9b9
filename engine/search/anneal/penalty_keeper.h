#pragma once

#include "engine/search/anneal/adaptive_penalty.h"
#include "engine/search/anneal/annealer.h"
#include "engine/search/state/working_plan.h"

namespace scarp {

/// The penalties of one annealing. They follow how often the plan breaks each rule, and how far it has cooled.
class PenaltyKeeper {
public:
    /// The plan must outlive it.
    PenaltyKeeper(const WorkingPlan& plan, const AnnealingStart& start);

    [[nodiscard]] Penalties penalties() const;
    void coolTo(double temperature, double progress);
    /// Notes which rules the plan keeps now, as if for so many steps.
    void observe(int steps = 1) {
        steps_.all += steps;
        steps_.withinCapacity += plan_.isOverloaded() ? 0 : steps;
        steps_.withinLimit += plan_.scorer().excess(plan_.tally()) > 0 ? 0 : steps;
        if (const Roster* roster = plan_.roster()) {
            steps_.withinShift += roster->isLate() ? 0 : steps;
            steps_.withinDeadlines += roster->isTardy() ? 0 : steps;
        }
    }
    /// To what has been observed since the last time.
    void adapt();

private:
    struct Steps {
        int all = 0;
        int withinCapacity = 0;
        int withinLimit = 0;
        int withinShift = 0;
        int withinDeadlines = 0;
    };

    const WorkingPlan& plan_;
    const Problem& problem_;
    bool relinks_;
    double typicalChange_;
    AdaptivePenalty overload_;
    AdaptivePenalty excess_;
    AdaptivePenalty late_;
    AdaptivePenalty tardy_;
    int squarings_;
    double grace_ = 0;
    double sharing_ = 1;
    double temperature_ = 0;
    Steps steps_;
};

} // namespace scarp
