#pragma once

#include "engine/day/stops.h"
#include "engine/risk/demand/day_sampler.h"

#include <limits>

namespace scarp {

/// What a round's unloadings add to a day, or to a part of one. The day's last is left out.
struct Unloadings {
    float cost = 0;
    float seconds = 0;
    std::int16_t count = 0;
    /// Those that neither the plan nor a level asked for.
    std::int16_t forced = 0;

    [[nodiscard]] Unloadings operator+(const Unloadings& other) const {
        return {cost + other.cost, seconds + other.seconds, static_cast<std::int16_t>(count + other.count),
                static_cast<std::int16_t>(forced + other.forced)};
    }
};

/// One round on many random days, kept so that any levels can be tried on them quickly.
///
/// Gap g lies before the round's task g. Loads are shares of the capacity.
class RoundDays {
public:
    /// The level of a gap where the crew always unloads, and of one where it does so only if it must.
    static constexpr float kAlways = -1;
    static constexpr float kNever = std::numeric_limits<float>::infinity();

    /// A level for each gap, and the way to the gaps that have one.
    struct Rule {
        std::vector<float> levels;
        /// For each gap, the next one whose level is not kNever, or the number of tasks.
        std::vector<int> next;

        explicit Rule(std::vector<float> all);
    };

    /// The days from `first` of the sampler, whose plan has this round at `index`. The problem is that of its type.
    RoundDays(const Problem& problem, const Round& round, int index, const DaySampler& sampler, int first, int count,
              const std::stop_token& stop);

    [[nodiscard]] int dayCount() const { return sizeOf(fixed_); }
    [[nodiscard]] int taskCount() const { return sizeOf(detours_); }
    [[nodiscard]] const std::vector<float>& plannedLevels() const { return planned_; }
    [[nodiscard]] const Unloadings& detour(int gap) const { return detours_[gap]; }

    /// The further moves, which no level changes.
    [[nodiscard]] const Unloadings& fixed(int day) const { return fixed_[day]; }
    /// The seconds of unloadings beyond which the day ends late.
    [[nodiscard]] float secondsToSpare(int day) const { return spare_[day]; }

    /// What a day with these unloadings costs in overtime.
    [[nodiscard]] double overtimePay(int day, float seconds) const {
        return seconds > spare_[day] ? premium_ * (seconds - spare_[day]) : 0;
    }
    /// The first gap that no task with a deadline follows. An earlier level could make one late.
    [[nodiscard]] int firstFreeGap() const { return firstFreeGap_; }
    /// What a vehicle holds at `gap`, if it was last empty at `start`.
    [[nodiscard]] float load(int day, int start, int gap) const {
        return sums_[cell(day, gap)] - sums_[cell(day, start)];
    }
    /// The gap at which such a vehicle cannot go on, or the number of tasks.
    [[nodiscard]] int fullAt(int day, int start) const { return fullAt_[cell(day, start)]; }

    /// The first gap beyond `after` at which it unloads, or the number of tasks.
    [[nodiscard]] int nextUnloading(int day, int start, int after, const Rule& rule) const {
        const int full = fullAt(day, start);
        int gap = rule.next[after];
        while (gap < full && load(day, start, gap) <= rule.levels[gap]) {
            gap = rule.next[gap];
        }
        return std::min(gap, full);
    }
    /// What that unloading adds.
    [[nodiscard]] Unloadings unloading(int day, int start, int gap, float level) const {
        Unloadings one = detours_[gap];
        one.forced = load(day, start, gap) <= level && planned_[gap] != kAlways ? 1 : 0;
        return one;
    }
    /// The whole day.
    [[nodiscard]] Unloadings drive(int day, const Rule& rule) const;

private:
    [[nodiscard]] std::size_t cell(int day, int gap) const { return day * (detours_.size() + 1) + gap; }
    /// Returns the day's whole quantity.
    double addDay(const Problem& problem, std::span<const Stop> tasks, std::span<const double> demands);

    double premium_;
    int firstFreeGap_ = 1;
    std::vector<float> planned_;
    std::vector<Unloadings> detours_;
    std::vector<Unloadings> fixed_;
    std::vector<float> spare_;
    /// For each day and gap.
    std::vector<float> sums_;
    std::vector<std::uint16_t> fullAt_;
};

} // namespace scarp
