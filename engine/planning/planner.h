#pragma once

#include "engine/model/plan/schedule.h"
#include "engine/model/prepared/changes.h"
#include "engine/model/prepared/plan_faults.h"
#include "engine/model/prepared/plan_totals.h"
#include "engine/model/prepared/router.h"
#include "engine/planning/outlook.h"
#include "engine/risk/simulation/cap_check.h"
#include "engine/search/run/run.h"
#include "engine/settings/settings.h"

namespace scarp {

/// A plan with everything that is shown about it. Immutable once made, so it can cross threads.
struct PlanReport {
    std::string name;
    PlanSettings settings;
    Plan plan;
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
    [[nodiscard]] bool missesDeadline() const { return forecast.crews.tardiness > 0; }
    [[nodiscard]] bool meetsLimit() const {
        return fitness.keepsAllRules() && !missedCap && !missesDeadline() && faults.onWrongDays.empty();
    }
};

/// Searches by the chosen approach. A plan to continue from is repaired first, and keeps its locked trips.
/// Where crews tip by load, it takes that one of the search's good plans which is best with levels.
[[nodiscard]] SearchResult findPlan(const PreparedScenario& prepared, const PlanSettings& settings,
                                    const SearchControl& control = {});

/// Mends a plan's faults with few changes, and without a search.
[[nodiscard]] Plan repairPlan(const PreparedScenario& prepared, Plan plan, const PlanSettings& settings);

/// Judges a plan at the full capacity, even one with faults. Throws Stopped on request.
/// Trips that are also in `earlier`, a report on the same prepared scenario, are not routed again.
/// Where crews tip by load and no `levels` are given, it finds some.
[[nodiscard]] PlanReport assess(const PreparedScenario& prepared, Plan plan, const PlanSettings& settings,
                                const std::stop_token& stop = {}, const PlanReport* earlier = nullptr,
                                std::optional<Levels> levels = {}, const ShareDone& progress = {});

/// The same, but throws InputError unless the plan is valid.
[[nodiscard]] PlanReport evaluate(const PreparedScenario& prepared, Plan plan, const PlanSettings& settings,
                                  const std::stop_token& stop = {}, const ShareDone& progress = {});

/// Finds a plan and judges it. A stop ends the search, and its best plan is still judged.
[[nodiscard]] PlanReport solve(const PreparedScenario& prepared, const PlanSettings& settings,
                               const SearchControl& control = {});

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
