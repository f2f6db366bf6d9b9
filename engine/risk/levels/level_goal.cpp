#include "engine/risk/levels/level_goal.h"

#include <algorithm>
#include <cmath>

namespace scarp {

LevelGoal::LevelGoal(const Objective& objective, double costScale, const RoundDays& days,
                     std::vector<Unloadings> others)
    : objective_(objective), costScale_(costScale), days_(days), others_(std::move(others)),
      plannedCount_(static_cast<int>(std::ranges::count(days.plannedLevels(), RoundDays::kAlways)) - 1),
      planned_(sumsOf(RoundDays::Rule(days.plannedLevels()))), mostLate_(days.dayCount()) {
    if (const std::optional<double> cap = objective.crews.overtimeLimit) {
        // Two standard errors short of the cap, since other days will differ.
        const double allowed = *cap * days.dayCount();
        mostLate_ = std::max(planned_.late, allowed - 2 * std::sqrt(allowed * (1 - *cap)));
    }
}

DaySums LevelGoal::sumsOf(const RoundDays::Rule& rule) const {
    DaySums sums;
    for (int day = 0; day < days_.dayCount(); ++day) {
        sums.add(ofDay(day, days_.drive(day, rule)));
    }
    return sums;
}

double LevelGoal::deviation(double sum, double squares) const {
    const double mean = sum / days_.dayCount();
    return std::sqrt(std::max(0.0, squares / days_.dayCount() - mean * mean));
}

double LevelGoal::value(const DaySums& sums) const {
    constexpr double kRounding = 1 + 1e-9;
    const double sdCost = deviation(sums.cost, sums.costSquares);
    const double sdTrips = deviation(sums.trips, sums.tripSquares);
    bool broken = sums.late > mostLate_;
    switch (objective_.limit) {
    case Objective::Limit::none: break;
    case Objective::Limit::sdCost:
        broken = broken || sdCost > kRounding * deviation(planned_.cost, planned_.costSquares);
        break;
    case Objective::Limit::sdTrips:
        broken = broken || sdTrips > kRounding * deviation(planned_.trips, planned_.tripSquares);
        break;
    default: broken = broken || sums.upset > planned_.upset;
    }
    if (broken) {
        return std::numeric_limits<double>::infinity();
    }
    const Forecast figures{.figures = {.meanTrips = sums.trips / days_.dayCount(), .sdTrips = sdTrips},
                           .sdOfExtras = sdCost / costScale_};
    return sums.cost / days_.dayCount() + objective_.k * costScale_ * objective_.termValue(figures);
}

} // namespace scarp
