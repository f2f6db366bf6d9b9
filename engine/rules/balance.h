#pragma once

#include "engine/rules/rule.h"

#include <cmath>

namespace scarp {

/// Even days: the standard deviation of their lengths has a price.
///
/// A second more on one day lowers that by at most half a second. So the weight stops short of 2, and where time is not
/// the cost, each second that serves nothing is priced at half of it. Then padding a day never pays.
class BalanceRule {
public:
    using Sums = std::array<double, 2>;

    explicit BalanceRule(const RuleTerms& terms)
        : perSpread_(weightOf(terms.crews) / terms.problem.pace()),
          perIdleSecond_(terms.problem.day()->costsTime ? 0 : perSpread_ / 2), servingSeconds_(terms.servingSeconds) {}

    [[nodiscard]] static double weightOf(const Crews& crews) { return std::min(crews.balance, 1.99); }

    static Sums sumsOf(const RoundFacts& round) {
        const double seconds = round.planned.time.duration;
        return {seconds, seconds * seconds};
    }
    void judge(const Sums& sums, int rounds, Verdict& verdict) const {
        if (perSpread_ > 0) {
            const double spread =
                rounds < 2 ? 0 : std::sqrt(std::max(0.0, rounds * sums[1] - sums[0] * sums[0])) / rounds;
            verdict.value += perSpread_ * spread + perIdleSecond_ * (sums[0] - servingSeconds_);
        }
    }

private:
    double perSpread_;
    double perIdleSecond_;
    double servingSeconds_;
};

} // namespace scarp
