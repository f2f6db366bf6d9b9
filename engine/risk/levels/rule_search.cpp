#include "engine/risk/levels/rule_search.h"

#include "engine/support/parallel.h"

#include <algorithm>

namespace scarp {
namespace {

/// Passes over the days for one round. They bound the time where many small gains are left.
constexpr int kMostPasses = 160;
/// These find the few levels that save most, and are made even when the time is over.
constexpr int kFewestPasses = 6;
constexpr int kMostPolicySteps = 25;

} // namespace

RuleSearch::RuleSearch(const RoundDays& days, const LevelGoal& goal, std::vector<int> gaps, std::vector<float> steps,
                       double seconds, std::stop_token stop)
    : days_(days), trials_(days, goal, std::move(gaps), std::move(steps)), seconds_(seconds), stop_(std::move(stop)) {}

int RuleSearch::checkpointCount(const std::vector<float>& levels) const {
    int count = 0;
    for (int gap = 0; gap < sizeOf(levels); ++gap) {
        count += isCheckpoint(gap, levels[gap]) ? 1 : 0;
    }
    return count;
}

RuleSearch::Tried RuleSearch::descend(std::vector<float> levels, int held) {
    while (true) {
        throwIfStopped(stop_);
        const std::vector<LevelTrials::Change> changes = trials_.bestChanges(RoundDays::Rule(levels));
        const int count = checkpointCount(levels);
        LevelTrials::Change best{
            -1, 0, count > most_ ? std::numeric_limits<double>::infinity() : trials_.value() + price_ * count};
        const double present = best.value;
        for (const auto& [gap, level, value] : changes) {
            const int after = count + (isCheckpoint(gap, level) ? 1 : 0) - (isCheckpoint(gap, levels[gap]) ? 1 : 0);
            if (gap != held && level != levels[gap] && after <= most_ && value + price_ * after < best.value) {
                best = {gap, level, value + price_ * after};
            }
        }
        passesLeft_ =
            passesLeft_ > kMostPasses - kFewestPasses || stopwatch_.seconds() < seconds_ ? passesLeft_ - 1 : -1;
        if (passesLeft_ < 0 || best.gap < 0) {
            return {std::move(levels), present};
        }
        levels[best.gap] = best.level;
        held = -1;
    }
}

/// A checkpoint is dropped, so that it can come back elsewhere. A planned unloading is left out, so that a later place
/// can take over, which pays only when both are changed.
std::vector<std::pair<int, float>> RuleSearch::kicksFor(const std::vector<float>& levels) const {
    std::vector<std::pair<int, float>> kicks;
    for (int gap = 1; gap < sizeOf(levels); ++gap) {
        const float planned = days_.plannedLevels()[gap];
        if (levels[gap] != planned) {
            kicks.emplace_back(gap, planned);
        }
        if (planned == RoundDays::kAlways && gap >= days_.firstFreeGap() && levels[gap] != RoundDays::kNever) {
            kicks.emplace_back(gap, RoundDays::kNever);
        }
    }
    return kicks;
}

std::vector<float> RuleSearch::shortRule(std::vector<float> start, int most, double price) {
    most_ = most;
    price_ = price;
    passesLeft_ = kMostPasses;
    Tried best = descend(std::move(start));
    for (bool improved = true; std::exchange(improved, false);) {
        for (const auto& [gap, level] : kicksFor(best.levels)) {
            if (passesLeft_ <= 0) {
                break;
            }
            std::vector<float> kicked = best.levels;
            kicked[gap] = level;
            if (Tried tried = descend(std::move(kicked), gap); tried.value < best.value - price / 10) {
                best = std::move(tried);
                improved = true;
            }
        }
    }
    return best.levels;
}

/// Policy iteration: all levels change at once. With shared factors a step can also be for the worse.
std::vector<float> RuleSearch::fullRule(std::vector<float> start) {
    Tried best{start, std::numeric_limits<double>::infinity()};
    for (int step = 0; step < kMostPolicySteps && (step == 0 || stopwatch_.seconds() < seconds_); ++step) {
        throwIfStopped(stop_);
        const std::vector<LevelTrials::Change> changes = trials_.bestChanges(RoundDays::Rule(start));
        if (trials_.value() < best.value) {
            best = {start, trials_.value()};
        }
        for (const LevelTrials::Change& change : changes) {
            start[change.gap] = change.level;
        }
        if (start == best.levels) {
            break;
        }
    }
    most_ = days_.taskCount();
    price_ = 0;
    passesLeft_ = kMostPolicySteps;
    return descend(std::move(best.levels)).levels;
}

} // namespace scarp
