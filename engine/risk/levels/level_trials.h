#pragma once

#include "engine/risk/levels/level_goal.h"

namespace scarp {

/// Prices every change of one level of a rule, at every gap that may have one, in a single pass over the days.
class LevelTrials {
public:
    struct Change {
        int gap = 0;
        float level = 0;
        /// The goal's, after this change alone.
        double value = 0;
    };

    /// `gaps` and `steps`, the levels to try beside kAlways and kNever, both rise.
    LevelTrials(const RoundDays& days, const LevelGoal& goal, std::vector<int> gaps, std::vector<float> steps);

    /// For each gap, its best level while the others stay. Of levels that are as good, the planned one comes first, and
    /// then the present one.
    [[nodiscard]] std::vector<Change> bestChanges(const RoundDays::Rule& rule);

    /// The goal's for the rule that was last tried.
    [[nodiscard]] double value() const { return goal_.value(present_); }

private:
    void addDay(int day, const RoundDays::Rule& rule);
    /// The rest of the day beyond the gap `after`, for a vehicle that was last empty at `start`.
    [[nodiscard]] Unloadings onward(int day, int start, int after, const RoundDays::Rule& rule) const;
    [[nodiscard]] Change bestAt(int index, float present) const;

    const RoundDays& days_;
    const LevelGoal& goal_;
    std::vector<int> gaps_;
    std::vector<float> steps_;
    /// For each gap of the round, its index in `gaps_`, or -1.
    std::vector<int> indexOf_;

    /// Of the day in hand: for each of `gaps_`, the rest of the day of a vehicle that is empty there.
    std::vector<Unloadings> afterEmptying_;
    DaySums present_;
    /// For each of `gaps_`, what never unloading there would change.
    std::vector<DaySums> never_;
    /// For each of `gaps_` and each number of steps that a load is above: unloading there, less carrying on.
    std::vector<DaySums> gains_;
};

} // namespace scarp
