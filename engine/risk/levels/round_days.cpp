#include "engine/risk/levels/round_days.h"

#include "engine/day/summary.h"
#include "engine/support/limits.h"
#include "engine/support/parallel.h"

namespace scarp {

static_assert(limits::kTasks <= std::numeric_limits<std::uint16_t>::max());

RoundDays::Rule::Rule(std::vector<float> all) : levels(std::move(all)), next(levels.size(), sizeOf(levels)) {
    for (int gap = sizeOf(levels) - 1; gap > 0; --gap) {
        next[gap - 1] = levels[gap] == kNever ? next[gap] : gap;
    }
}

RoundDays::RoundDays(const Problem& problem, const Round& round, int index, const DaySampler& sampler, int first,
                     int count, const std::stop_token& stop)
    : premium_(problem.day() ? problem.day()->overtimePremium : 0) {
    const StopList list = stopsOf(problem, round, StopList::Detours::with);
    std::vector<Stop> tasks;
    double expected = 0;
    double withoutUnloading = list.planned().seconds;
    for (const Stop& each : list.stops) {
        if (each.kind == Stop::Kind::task) {
            tasks.push_back(each);
            planned_.push_back(each.position == 0 ? kAlways : kNever);
            detours_.push_back({static_cast<float>(each.detour.cost), static_cast<float>(each.detour.seconds), 1});
            expected += problem.demand(each.index);
            withoutUnloading -= each.position == 0 ? each.detour.seconds : 0;
            firstFreeGap_ = timeOf(problem, each.index).latest < DayRules::kNever ? taskCount() : firstFreeGap_;
        }
    }
    sums_.reserve(cell(count, 0));
    fullAt_.reserve(cell(count, 0));
    std::vector<double> demands(problem.taskCount());
    for (int day = first; day < first + count; ++day) {
        throwIfStopped(stop);
        sampler.drawRound(day, index, demands);
        const double surplus = addDay(problem, tasks, demands) - expected;
        const std::optional<DayRules>& rules = problem.day();
        spare_.push_back(rules ? static_cast<float>(rules->shiftLimit() / sampler.pace(day, index) - withoutUnloading -
                                                    problem.vehicle().secondsPerUnit * surplus)
                               : kNever);
    }
}

double RoundDays::addDay(const Problem& problem, std::span<const Stop> tasks, std::span<const double> demands) {
    const double limit = problem.loadLimit();
    const auto demandAt = [&](int gap) { return demands[taskOf(tasks[gap].index)]; };
    Unloadings& further = fixed_.emplace_back();
    std::vector<double> sums{0};
    sums.reserve(tasks.size() + 1);
    double whole = 0;
    for (int gap = 0; gap < taskCount(); ++gap) {
        double rest = demandAt(gap);
        whole += rest;
        for (int moves = 0; rest > limit && moves < kMostFurtherMoves; ++moves, rest -= limit) {
            const Outlay& move = tasks[gap].further;
            further = further + Unloadings{static_cast<float>(move.cost), static_cast<float>(move.seconds), 1, 1};
        }
        sums.push_back(sums.back() + rest);
    }
    for (int start = 0, full = 0; start <= taskCount(); ++start) {
        full = std::min(taskCount(), std::max(full, start + 1));
        while (full < taskCount() && sums[full] - sums[start] + demandAt(full) <= limit) {
            ++full;
        }
        fullAt_.push_back(static_cast<std::uint16_t>(full));
        sums_.push_back(static_cast<float>(sums[start] / limit));
    }
    return whole;
}

Unloadings RoundDays::drive(int day, const Rule& rule) const {
    Unloadings sum = fixed_[day];
    for (int start = 0, gap = nextUnloading(day, 0, 0, rule); gap < taskCount();
         start = gap, gap = nextUnloading(day, gap, gap, rule)) {
        sum = sum + unloading(day, start, gap, rule.levels[gap]);
    }
    return sum;
}

} // namespace scarp
