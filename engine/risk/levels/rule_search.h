#pragma once

#include "engine/risk/levels/level_trials.h"
#include "engine/support/stopwatch.h"

namespace scarp {

/// Looks for one round's best levels, as one for each gap. Both searches end after about `seconds`, and throw Stopped
/// on request.
class RuleSearch {
public:
    RuleSearch(const RoundDays& days, const LevelGoal& goal, std::vector<int> gaps, std::vector<float> steps,
               double seconds, std::stop_token stop);

    /// With at most `most` checkpoints, each of which must lower the goal by `price`.
    [[nodiscard]] std::vector<float> shortRule(std::vector<float> start, int most, double price);

    /// With a level wherever it helps.
    [[nodiscard]] std::vector<float> fullRule(std::vector<float> start);

private:
    struct Tried {
        std::vector<float> levels;
        /// With the price of its checkpoints.
        double value;
    };

    [[nodiscard]] bool isCheckpoint(int gap, float level) const { return level != days_.plannedLevels()[gap]; }
    [[nodiscard]] int checkpointCount(const std::vector<float>& levels) const;
    /// Makes the best change of one level until none helps. The first is not at the gap `held`.
    [[nodiscard]] Tried descend(std::vector<float> levels, int held = -1);
    [[nodiscard]] std::vector<std::pair<int, float>> kicksFor(const std::vector<float>& levels) const;

    const RoundDays& days_;
    LevelTrials trials_;
    Stopwatch stopwatch_;
    double seconds_;
    std::stop_token stop_;
    int most_ = 0;
    double price_ = 0;
    int passesLeft_ = 0;
};

} // namespace scarp
