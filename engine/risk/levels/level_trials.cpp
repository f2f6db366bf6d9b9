#include "engine/risk/levels/level_trials.h"

#include <algorithm>

namespace scarp {

LevelTrials::LevelTrials(const RoundDays& days, const LevelGoal& goal, std::vector<int> gaps, std::vector<float> steps)
    : days_(days), goal_(goal), gaps_(std::move(gaps)), steps_(std::move(steps)), indexOf_(days.taskCount(), -1),
      afterEmptying_(gaps_.size()) {
    for (int index = 0; index < sizeOf(gaps_); ++index) {
        indexOf_[gaps_[index]] = index;
    }
}

Unloadings LevelTrials::onward(int day, int start, int after, const RoundDays::Rule& rule) const {
    Unloadings sum;
    for (int gap = days_.nextUnloading(day, start, after, rule); gap < days_.taskCount();
         start = gap, gap = days_.nextUnloading(day, gap, gap, rule)) {
        sum = sum + days_.unloading(day, start, gap, rule.levels[gap]);
        if (indexOf_[gap] >= 0) {
            return sum + afterEmptying_[indexOf_[gap]];
        }
    }
    return sum;
}

void LevelTrials::addDay(int day, const RoundDays::Rule& rule) {
    for (int index = sizeOf(gaps_) - 1; index >= 0; --index) {
        afterEmptying_[index] = onward(day, gaps_[index], gaps_[index], rule);
    }
    Unloadings before = days_.fixed(day);
    const DaySums actual = goal_.ofDay(day, before + onward(day, 0, 0, rule));
    present_.add(actual);
    int start = 0;
    int next = days_.nextUnloading(day, 0, 0, rule);
    std::size_t stepsBelow = 0;
    for (int index = 0; index < sizeOf(gaps_); ++index) {
        const int gap = gaps_[index];
        while (next < gap) {
            before = before + days_.unloading(day, start, next, rule.levels[next]);
            start = next;
            next = days_.nextUnloading(day, start, start, rule);
            stepsBelow = 0;
        }
        const float load = days_.load(day, start, gap);
        while (stepsBelow < steps_.size() && steps_[stepsBelow] < load) {
            ++stepsBelow;
        }
        DaySums& gain = gains_[index * (steps_.size() + 1) + stepsBelow];
        gain.add(goal_.ofDay(day, before + days_.detour(gap) + afterEmptying_[index]));
        if (next > gap) {
            gain.add(actual, -1);
            continue;
        }
        const Unloadings rest = days_.fullAt(day, start) == gap
                                    ? days_.unloading(day, start, gap, RoundDays::kNever) + afterEmptying_[index]
                                    : onward(day, start, gap, rule);
        const DaySums carriedOn = goal_.ofDay(day, before + rest);
        gain.add(carriedOn, -1);
        never_[index].add(carriedOn);
        never_[index].add(actual, -1);
    }
}

LevelTrials::Change LevelTrials::bestAt(int index, float present) const {
    // Sums that were added in another order differ by about this share.
    constexpr double kSame = 1e-7;
    const int gap = gaps_[index];
    const float planned = days_.plannedLevels()[gap];
    DaySums sums = present_;
    sums.add(never_[index]);
    std::vector<Change> all{{gap, RoundDays::kNever, goal_.value(sums)}};
    for (int step = sizeOf(steps_); step >= 0; --step) {
        sums.add(gains_[index * (steps_.size() + 1) + step]);
        all.push_back({gap, step > 0 ? steps_[step - 1] : RoundDays::kAlways, goal_.value(sums)});
    }
    const double least = std::ranges::min(all, {}, &Change::value).value;
    return std::ranges::min(all, {}, [&](const Change& change) {
        return std::tuple(change.value > least + kSame * std::abs(least), change.level != planned,
                          change.level != present);
    });
}

std::vector<LevelTrials::Change> LevelTrials::bestChanges(const RoundDays::Rule& rule) {
    present_ = {};
    never_.assign(gaps_.size(), {});
    gains_.assign(gaps_.size() * (steps_.size() + 1), {});
    for (int day = 0; day < days_.dayCount(); ++day) {
        addDay(day, rule);
    }
    std::vector<Change> changes;
    changes.reserve(gaps_.size());
    for (int index = 0; index < sizeOf(gaps_); ++index) {
        changes.push_back(bestAt(index, rule.levels[gaps_[index]]));
    }
    return changes;
}

} // namespace scarp
