#pragma once

#include "engine/model/prepared/prepared_scenario.h"
#include "engine/planning/stages/budget.h"
#include "engine/settings/settings.h"

namespace scarp {

[[nodiscard]] inline Goal goalFor(const PlanSettings& settings) {
    return {settings.objective(), settings.demand, settings.formula};
}

/// The problem with the capacity that the approach plans with.
[[nodiscard]] inline Problem plannedProblem(const Problem& problem, const PlanSettings& settings) {
    return settings.approach == Approach::slack ? problem.withCapacity(settings.slack * problem.capacity()) : problem;
}

/// What the stages of one run hand on to each other.
struct PlanningRun {
    /// Null for a part of a plan, such as one day of a week.
    const PreparedScenario* prepared = nullptr;
    /// At the full capacity.
    Problem truth;
    PlanSettings settings;
    /// At first it has only the plan to start from, if any.
    SearchResult found;
    bool startIsHint = false;
    /// The limit on overtime binds for now, but yields if it must.
    bool insists = false;

    [[nodiscard]] bool isWeek() const { return truth.week() != nullptr; }
    [[nodiscard]] PlanSettings inForce() const { return insists ? settings.insisting() : settings; }
};

/// Takes the run through each stage that applies to it.
SearchResult runStages(PlanningRun run, Budget budget);

/// Each stage is a pair of functions. The first gives its weight in the budget, or nothing if it does not apply.
namespace stages {

using Weight = std::optional<double>;

/// Today's rounds, each in a good order: as the result, as a start, or to show how long a day may be.
[[nodiscard]] Weight weighToday(const PlanningRun& run);
void planToday(PlanningRun& run, Budget& budget);

/// Each day of a week by itself: at first in zones, and once more after the days have changed.
[[nodiscard]] Weight weighFirstDays(const PlanningRun& run);
void planFirstDays(PlanningRun& run, Budget& budget);
[[nodiscard]] Weight weighWeek(const PlanningRun& run);
void searchWeek(PlanningRun& run, Budget& budget);
[[nodiscard]] Weight weighLastDays(const PlanningRun& run);
void polishDays(PlanningRun& run, Budget& budget);

/// Where the simulation shows that the formula for a capped chance was too hopeful, the cap is tightened and the search
/// goes on.
[[nodiscard]] Weight weighCaps(const PlanningRun& run);
void checkCaps(PlanningRun& run, Budget& budget);

/// Where the objective cannot tell plans apart, takes the one that a crew would: it has fewer trips, and serves a
/// street the first time that its trip drives it. Locked trips stay as they are.
[[nodiscard]] Weight weighTies(const PlanningRun& run);
void breakTies(PlanningRun& run, Budget& budget);

/// Of the plan and its rivals, takes the one that is best once it has levels. Rounds that can be driven backwards are
/// tried that way too.
[[nodiscard]] Weight weighLevels(const PlanningRun& run);
void findLevels(PlanningRun& run, Budget& budget);

} // namespace stages

/// The plan with each job in a pattern that keeps most of its visits, and each day repaired. `problem` is that of the
/// prepared scenario, perhaps with other limits.
[[nodiscard]] Plan repairWeek(const PreparedScenario& prepared, const Problem& problem, Plan plan, const Goal& goal);

/// Gives rounds the names of those of today that they stand for, and their order.
void nameAsToday(const PreparedScenario& prepared, Plan& plan);

/// True too where the settings cap no chance.
[[nodiscard]] bool keepsCapsOnSimulatedDays(const Problem& truth, const Plan& plan, const PlanSettings& settings,
                                            const std::stop_token& stop);

} // namespace scarp
