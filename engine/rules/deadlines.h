#pragma once

#include "engine/rules/rule.h"

namespace scarp {

/// Tasks must be done by their deadlines.
struct DeadlineRule {
    using Sums = std::array<double, 1>;

    explicit DeadlineRule(const RuleTerms& /*terms*/) {}

    static Sums sumsOf(const RoundFacts& round) { return {round.planned.time.warp}; }
    static void judge(const Sums& sums, int /*rounds*/, Verdict& verdict) { verdict.warp += sums[0]; }
};

} // namespace scarp
