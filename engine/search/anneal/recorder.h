#pragma once

#include "engine/search/anneal/annealer.h"
#include "engine/search/state/day_plan.h"
#include "engine/search/state/working_plan.h"

namespace scarp {

/// Keeps the best state that a plan passes through, and the last that was as far inside the limit.
class Recorder {
public:
    /// The plan must outlive it.
    explicit Recorder(WorkingPlan& plan) : plan_(plan), scorer_(plan.scorer()) {}

    /// It does nothing while the plan has grace, which hides late days.
    void keepIfBest();
    void keepAsLast();

    /// Empty while every state was overloaded.
    [[nodiscard]] const Plan& best() const { return result_.best; }
    [[nodiscard]] Fitness bestInUserUnits() const;
    /// Without penalties. If there is no best, the present state is cut into trips that fit.
    [[nodiscard]] Annealed finish();

private:
    [[nodiscard]] Fitness standing() const;
    /// Makes standing() exact. False if any trip is overloaded.
    bool settle();

    WorkingPlan& plan_;
    const Scorer& scorer_;
    Fitness best_{kNoCeiling, kNoCeiling};
    Annealed result_;
};

} // namespace scarp
