#pragma once

#include "engine/rules/rule.h"

namespace scarp {

/// What overtime costs on average beyond the usual rate. It needs a margin; a forecast has the pay in its mean cost.
struct OvertimePayRule {
    using Sums = std::array<double, 1>;

    explicit OvertimePayRule(const RuleTerms& /*terms*/) {}

    /// The mean of what a normal time passes the shift by, as a parabola between the two straight parts.
    static Sums sumsOf(const RoundFacts& round) {
        const double over = round.planned.time.duration + round.margin.delay - round.rules.shift;
        const double bend = 1.6 * round.margin.sd;
        return {bend == 0 || over <= -bend
                    ? 0
                    : round.rules.overtimePremium * (over >= bend ? over : (over + bend) * (over + bend) / (4 * bend))};
    }
    static void judge(const Sums& sums, int /*rounds*/, Verdict& verdict) { verdict.value += sums[0]; }
};

} // namespace scarp
