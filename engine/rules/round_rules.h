#pragma once

#include "engine/rules/balance.h"
#include "engine/rules/deadlines.h"
#include "engine/rules/fixed_crews.h"
#include "engine/rules/overtime_pay.h"
#include "engine/rules/shift.h"

#include <tuple>

namespace scarp {

/// Applies several rules as one. Each turns a round into sums that add over a day's rounds, and judges those. So a
/// move is priced by the rounds that it changes, and the search and the judge of whole plans cannot disagree.
template <class... Rules> class RuleList {
public:
    struct Sums {
        std::tuple<typename Rules::Sums...> ofRules;
        int rounds = 0;

        void replace(const Sums& before, const Sums& after) {
            rounds += after.rounds - before.rounds;
            forEachRule([&](auto rule) {
                for (std::size_t index = 0; index < std::get<rule>(ofRules).size(); ++index) {
                    std::get<rule>(ofRules)[index] +=
                        std::get<rule>(after.ofRules)[index] - std::get<rule>(before.ofRules)[index];
                }
            });
        }
    };

    explicit RuleList(const RuleTerms& terms) : rules_(Rules(terms)...) {}

    [[nodiscard]] Sums sumsOf(const RoundFacts& round) const {
        return round.planned.tasks == 0 ? Sums() : Sums{{std::get<Rules>(rules_).sumsOf(round)...}, 1};
    }

    [[nodiscard]] Verdict judge(const Sums& sums) const {
        Verdict verdict;
        forEachRule(
            [&](auto rule) { std::get<rule>(rules_).judge(std::get<rule>(sums.ofRules), sums.rounds, verdict); });
        return verdict;
    }

private:
    template <class Act> static void forEachRule(Act act) {
        [&]<std::size_t... Index>(std::index_sequence<Index...>) {
            (act(std::integral_constant<std::size_t, Index>()), ...);
        }
        (std::index_sequence_for<Rules...>());
    }

    std::tuple<Rules...> rules_;
};

using RoundRules = RuleList<ShiftRule, DeadlineRule, OvertimePayRule, BalanceRule, FixedCrewsRule>;

} // namespace scarp
