#pragma once

#include "engine/rules/rule.h"

namespace scarp {

/// A day and its reserve must fit the shift.
struct ShiftRule {
    using Sums = std::array<double, 1>;

    explicit ShiftRule(const RuleTerms& /*terms*/) {}

    static Sums sumsOf(const RoundFacts& round) {
        return {std::max(0.0, round.planned.time.duration + round.margin.reserve - round.rules.shiftLimit() -
                                  round.leeway.grace)};
    }
    static void judge(const Sums& sums, int /*rounds*/, Verdict& verdict) { verdict.overrun += sums[0]; }
};

} // namespace scarp
