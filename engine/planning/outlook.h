#pragma once

#include "engine/model/prepared/prepared_scenario.h"

#include <optional>
#include <span>

namespace scarp {

struct PlanReport;

/// The figures that a choice between plans rests on. They are means over the simulated days, extra moves and overtime
/// included. With a week, a day stands for all of it.
struct Outlook {
    /// It serves everything, and keeps every rule and limit.
    bool sound = true;
    int vehicles = 0;
    /// In the user's units. The second is passed on one day in twenty.
    double meanCost = 0;
    double badDayCost = 0;
    double extraMoves = 0;
    /// The share of days with any.
    double extraMoveShare = 0;
    /// The share of days on which any crew works overtime; empty without a shift.
    std::optional<double> overtimeShare;
    /// The highest share of days on which one crew works overtime, or one deadline is missed.
    double lateShare = 0;
    /// The highest of those that is no reason against the plan.
    double toleratedLateShare = 0;
    /// The share of days on which anything is late. In a week, that of the worst crew or deadline.
    double lateDayShare = 0;
    std::optional<double> crewSeconds;
    std::optional<double> moneyInYear;

    [[nodiscard]] bool runsLate() const { return lateShare > toleratedLateShare; }
};

[[nodiscard]] Outlook outlookOf(const PreparedScenario& prepared, const PlanReport& report);

/// Which of several plans to take, by the rule in docs/planning.md.
struct Recommendation {
    /// What decided between it and its closest rival.
    enum class Reason { onlySound, leastLate, fewestVehicles, cheapest, steadiest };

    int plan = 0;
    Reason reason = Reason::cheapest;
    /// The plans that were set aside for running late.
    std::vector<int> late;
};

/// Empty if no plan is sound. They must have faced the same days.
[[nodiscard]] std::optional<Recommendation> recommend(std::span<const Outlook> plans);

} // namespace scarp
