#pragma once

#include "engine/risk/formulas/objective.h"
#include "engine/risk/levels/round_days.h"

namespace scarp {

/// Sums over days, from which a rule is judged. They can also be the difference between two rules.
struct DaySums {
    /// These four are about the whole plan.
    double cost = 0;
    double costSquares = 0;
    double trips = 0;
    double tripSquares = 0;
    /// The days on which the one round ends late, and on which it is forced to unload or unloads oftener than planned.
    double late = 0;
    double upset = 0;

    void add(const DaySums& other, double sign = 1) {
        cost += sign * other.cost;
        costSquares += sign * other.costSquares;
        trips += sign * other.trips;
        tripSquares += sign * other.tripSquares;
        late += sign * other.late;
        upset += sign * other.upset;
    }
};

/// The plan's objective as it depends on one round's levels, on that round's days.
///
/// Levels do not change the planned cost h, so the mean cost always stands in for it. A figure that the objective
/// limits may not rise, nor may a chance of overtime pass its cap.
class LevelGoal {
public:
    /// `others` has what the rest of the plan unloads on each day.
    LevelGoal(const Objective& objective, double costScale, const RoundDays& days, std::vector<Unloadings> others);

    [[nodiscard]] DaySums ofDay(int day, const Unloadings& own) const {
        const double cost = static_cast<double>(others_[day].cost) + own.cost + days_.overtimePay(day, own.seconds);
        const double trips = others_[day].count + own.count;
        return {cost,
                cost * cost,
                trips,
                trips * trips,
                own.seconds > days_.secondsToSpare(day) ? 1.0 : 0.0,
                own.forced > 0 || own.count > plannedCount_ ? 1.0 : 0.0};
    }
    [[nodiscard]] DaySums sumsOf(const RoundDays::Rule& rule) const;

    /// In internal cost units, apart from a constant. Infinite where a limit is broken.
    [[nodiscard]] double value(const DaySums& sums) const;

private:
    [[nodiscard]] double deviation(double sum, double squares) const;

    Objective objective_;
    double costScale_;
    const RoundDays& days_;
    std::vector<Unloadings> others_;
    int plannedCount_;
    DaySums planned_;
    double mostLate_;
};

} // namespace scarp
