#pragma once

#include "engine/rules/rule.h"

#include <cmath>

namespace scarp {

/// With a fixed number of crews, each should have work and the longest day should be short. A maximum gives moves no
/// direction, so the search is steered by a high power of each day.
class FixedCrewsRule {
public:
    using Sums = std::array<double, 1>;

    explicit FixedCrewsRule(const RuleTerms& terms) : pace_(terms.problem.pace()) {}

    [[nodiscard]] Sums sumsOf(const RoundFacts& round) const {
        // A second on a usual day costs as much as this many of travel. More cares less for the cost, and anneals
        // worse.
        constexpr double kWeight = 3;
        // Beyond this power of the day, the strain goes on straight, so that its sums keep their precision.
        constexpr double kHighestPower = 1e3;
        // In usual days: what a crew without work would lose.
        constexpr double kForWorking = 2;
        const Leeway& leeway = round.leeway;
        if (leeway.usualDay == 0) {
            return {};
        }
        const double exponent = 1U << static_cast<unsigned>(leeway.squarings);
        const double ratio = round.planned.time.duration / leeway.usualDay;
        double power = ratio;
        for (int squaring = 0; squaring < leeway.squarings; ++squaring) {
            power *= power;
        }
        if (power > kHighestPower) {
            power = kHighestPower * (1 + exponent * (ratio / std::pow(kHighestPower, 1 / exponent) - 1));
        }
        return {kWeight * leeway.usualDay / pace_ * (power / exponent - kForWorking)};
    }
    static void judge(const Sums& sums, int /*rounds*/, Verdict& verdict) { verdict.guidance += sums[0]; }

private:
    double pace_;
};

} // namespace scarp
