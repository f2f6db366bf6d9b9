#pragma once

#include "engine/day/router.h"
#include "engine/planning/outlook.h"
#include "engine/planning/plan_faults.h"
#include "engine/risk/simulation/cap_check.h"
#include "engine/rules/changes.h"
#include "engine/rules/fitness.h"
#include "engine/settings/settings.h"

namespace scarp {

/// What a plan comes to as planned, at the usual rates, whatever its cost is measured in. Each is empty if it cannot be
/// known.
struct PlanTotals {
    std::optional<double> metres;
    /// Of all crews' work, without breaks.
    std::optional<double> seconds;
    std::optional<double> money;
};

/// A plan with everything that is shown about it. Immutable once made, so it can cross threads.
struct PlanReport {
    std::string name;
    PlanSettings settings;
    Plan plan;
    /// For each round: its stops, and its planned day.
    std::vector<StopList> rounds;
    std::vector<Ledger> ledgers;
    std::vector<Leg> legs;
    std::vector<Path> paths;
    PlanTotals totals;
    /// For each trip; empty without a working day.
    std::vector<TripTimes> times;
    Forecast forecast;
    Fitness fitness;
    /// With the levels, which the formulas do not cover.
    Simulation simulation;
    /// Present if crews tip by load. They may be none, where none would help.
    std::optional<Levels> levels;
    /// The same days without the levels; present with them.
    std::optional<Simulation> withoutLevels;
    std::optional<MissedCap> missedCap;
    PlanFaults faults;
    /// Present where today's rounds are known.
    std::optional<Changes> changes;
    /// For each round, the parts of its work that share no junction.
    std::vector<int> pieces;
    /// What the working day asks beside the shift, for those who tell of a miss without the network at hand.
    std::vector<DayRules::Priority> priorities;
    /// The clock time at which each is planned to be done.
    std::vector<double> doneAfter;
    std::optional<int> crews;
    /// The name of a type of which the plan has too many; empty if it has none, or just too many in all.
    std::string scarceType;
    /// Empty unless it was asked for.
    std::vector<StressPoint> stress;
    /// Absent for a plan that was read in or edited.
    std::optional<SearchStatistics> search;
    Outlook outlook;
    /// The network has changed since the plan was made.
    bool outdated = false;

    /// For replays and stress tests of the same days.
    [[nodiscard]] SimulationSettings days() const;
    /// The simulation that the formulas are about.
    [[nodiscard]] const Simulation& asPlanned() const { return withoutLevels ? *withoutLevels : simulation; }
    [[nodiscard]] std::span<const Checkpoint> checkpointsOf(int trip) const {
        return levels ? scarp::checkpointsOf(*levels, trip) : std::span<const Checkpoint>();
    }
    [[nodiscard]] bool missesDeadline() const {
        return std::ranges::any_of(ledgers, [](const Ledger& day) { return day.lateness > 0; });
    }
    [[nodiscard]] bool meetsLimit() const {
        return fitness.keepsAllRules() && !missedCap && !missesDeadline() && faults.onWrongDays.empty();
    }
};

/// Judges a plan at the full capacity, even one with faults. Throws Stopped on request.
/// Trips that are also in `earlier`, a report on the same prepared scenario, are not routed again.
/// Where crews tip by load and no `levels` are given, it finds some.
[[nodiscard]] PlanReport assess(const PreparedScenario& prepared, Plan plan, const PlanSettings& settings,
                                const std::stop_token& stop = {}, const PlanReport* earlier = nullptr,
                                std::optional<Levels> levels = {}, const ShareDone& progress = {});

/// The same, but throws InputError unless the plan is valid.
[[nodiscard]] PlanReport evaluate(const PreparedScenario& prepared, Plan plan, const PlanSettings& settings,
                                  const std::stop_token& stop = {}, const ShareDone& progress = {},
                                  std::optional<Levels> levels = {});

/// Says which limit the plan misses, and by how much.
[[nodiscard]] Phrase missedLimit(const PlanReport& report);

/// Says so if a search's plan passes a limit on overtime that yields.
[[nodiscard]] std::optional<Phrase> yieldedLimit(const PlanReport& report);

/// One day of a week, judged alone.
[[nodiscard]] PlanReport dayOf(const PreparedScenario& prepared, const PlanReport& week, int day,
                               const std::stop_token& stop = {});

/// For each plan, whether no other is at least as good in both mean cost and its deviation, and better in one.
[[nodiscard]] std::vector<bool> unbeaten(std::span<const RiskFigures> plans);

} // namespace scarp
