#pragma once

#include "engine/risk/formulas/objective.h"

#include <cmath>
#include <tuple>

namespace scarp {

/// How good a plan is. A plan inside the limit beats any plan outside it, and there the nearer one wins. Next come
/// keeping to the fleet, then to the deadlines, then fewer vehicles, then `haste`, and only then the value.
struct Fitness {
    double excess = 0;
    double value = 0;
    /// 0 without a working day, and where each has its price.
    int vehicles = 0;
    int surplusVehicles = 0;
    /// The time warp of all rounds.
    double tardiness = 0;
    /// The longest day of a fixed number of crews, and the tardiness where no fleet could meet the deadlines.
    double haste = 0;

    /// What counts after the excess and before the value.
    [[nodiscard]] auto rank() const { return std::tie(surplusVehicles, tardiness, vehicles, haste); }

    [[nodiscard]] bool operator<(const Fitness& other) const {
        return std::tuple(excess, rank(), value) < std::tuple(other.excess, other.rank(), other.value);
    }
    /// Equal but for rounding.
    [[nodiscard]] bool sameAs(const Fitness& other) const;
    [[nodiscard]] bool keepsAllRules() const { return excess == 0 && surplusVehicles == 0 && tardiness == 0; }

    /// Times are kept to a hundredth of a second, so that rounding in their sums does not outrank the value.
    void setTimes(double late, bool attainable, double longestDay) {
        const auto rounded = [](double seconds) { return std::ceil(100 * seconds - 1e-3) / 100 + 0.0; };
        tardiness = attainable ? rounded(late) : 0;
        haste = rounded(longestDay + (attainable ? 0 : late));
    }
};

/// Whether fewer vehicles come before a lower value.
[[nodiscard]] inline bool minimisesVehicles(const Problem& problem, const Crews& crews) {
    return crews.keep == 0 &&
           (problem.day() ? !problem.day()->pricesVehicles && !problem.day()->crews : problem.week() != nullptr);
}

/// By the objective and all rules, in the user's units. The forecast must be the plan's.
[[nodiscard]] Fitness fitnessOf(const Problem& problem, const Plan& plan, const Objective& objective,
                                const Forecast& forecast);

} // namespace scarp
