#pragma once

#include "engine/day/summary.h"
#include "engine/risk/formulas/objective.h"

#include <array>

namespace scarp {

/// What a rule on the rounds of one day is made from.
struct RuleTerms {
    const Problem& problem;
    const Crews& crews;
    /// Of all the day's tasks.
    double servingSeconds = 0;
};

/// What chance asks of a day, by formula.
struct Margin {
    /// The time that it must leave free, to keep its chance of overtime within the limit.
    double reserve = 0;
    /// The mean and the deviation of its delay, where overtime has a price.
    double delay = 0;
    double sd = 0;
};

/// How a hot search bends the rules. A plan is judged with none.
struct Leeway {
    /// The seconds by which a day may pass its shift. A hot plan is longer than it will be.
    double grace = 0;
    /// The longest day stands in as the sum of the days, in usual ones, to the power of 2 to `squarings`.
    double usualDay = 0;
    int squarings = 2;

    bool operator==(const Leeway&) const = default;
};

/// All that a rule sees of one round.
struct RoundFacts {
    /// Of its type of vehicle.
    const DayRules& rules;
    const Summary& planned;
    Margin margin;
    Leeway leeway;
};

/// What the rules say of one day's rounds.
struct Verdict {
    /// In internal cost units: what is added to the objective, and what only steers the search.
    double value = 0;
    double guidance = 0;
    /// In seconds: how far hard limits on rounds are passed, and deadlines.
    double overrun = 0;
    double warp = 0;
};

} // namespace scarp
