#pragma once

#include "engine/search/anneal/annealer.h"
#include "engine/search/state/day_plan.h"
#include "engine/search/state/working_plan.h"

namespace scarp {

/// A penalty that rises while its constraint is broken too often, and otherwise falls.
class AdaptivePenalty {
public:
    AdaptivePenalty(double natural, double lowestShare, double learnt)
        : lowest_(natural * lowestShare), highest_(natural * kHighestShare), value_(learnt > 0 ? learnt : natural) {}

    [[nodiscard]] double value() const { return value_; }

    void observe(bool isBroken, int steps) {
        steps_ += steps;
        stepsWithin_ += isBroken ? 0 : steps;
    }

    /// To what has been observed since the last time.
    void adapt() {
        const double lack = kShareWithin * std::exchange(steps_, 0) - std::exchange(stepsWithin_, 0);
        value_ = std::clamp(value_ * std::exp(kPace * lack), lowest_, highest_);
    }

    void keepUnder(double highest) { value_ = std::min(value_, highest); }

private:
    /// The share of steps that should keep the constraint. More finds valid plans oftener, but crosses fewer barriers.
    static constexpr double kShareWithin = 0.4;
    /// A faster change makes the search swing between the two sides of the constraint.
    static constexpr double kPace = 0.001;
    /// Of the natural penalty. Beyond it, rounding in the penalty would drown the cost.
    static constexpr double kHighestShare = 1e6;

    double lowest_;
    double highest_;
    double value_;
    int steps_ = 0;
    int stepsWithin_ = 0;
};

/// The penalties of one annealing. They follow how often the plan breaks each rule, and how far it has cooled.
class PenaltyKeeper {
public:
    /// The plan must outlive it.
    PenaltyKeeper(const WorkingPlan& plan, const AnnealingStart& start);

    [[nodiscard]] Penalties penalties() const;
    void coolTo(double temperature, double progress);
    /// Notes which rules the plan keeps now, as if for so many steps.
    void observe(int steps = 1) {
        const auto onAnyDay = [this](auto holds) { return std::ranges::any_of(plan_.days(), holds); };
        overload_.observe(onAnyDay([](const DayPlan& day) { return day.isOverloaded(); }), steps);
        excess_.observe(onAnyDay([](const DayPlan& day) { return day.scorer().excess(day.tally()) > 0; }), steps);
        if (problem_.day()) {
            late_.observe(onAnyDay([](const DayPlan& day) { return day.roster()->isLate(); }), steps);
            tardy_.observe(onAnyDay([](const DayPlan& day) { return day.roster()->isTardy(); }), steps);
        }
    }
    void adapt();

private:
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
};

} // namespace scarp
