#include "engine/risk/simulation/simulation.h"

#include "engine/model/plan/working_day.h"
#include "engine/risk/demand/day_sampler.h"
#include "engine/risk/simulation/driver.h"
#include "engine/risk/simulation/statistics.h"
#include "engine/risk/simulation/timekeeper.h"
#include "engine/support/parallel.h"

#include <algorithm>
#include <cmath>
#include <mutex>

namespace scarp {
namespace {

/// Shares the days between threads. Each share fills its own copy of `blank` by visit(counts, day, demands), and
/// hands it to merge() under a lock. Counts must be integers, so that the order of merging does not matter.
template <class Counts, class Visit, class Merge>
void forEachDay(const Problem& problem, const DaySampler& sampler, const SimulationSettings& settings,
                const std::stop_token& stop, const Counts& blank, Visit visit, Merge merge) {
    constexpr int kDaysInLongShare = 2000;
    const int shares = std::min(settings.replications,
                                8 * resolveThreads(settings.threads) + settings.replications / kDaysInLongShare);
    int sharesDone = 0;
    const auto firstDay = [&](std::int64_t share) { return static_cast<int>(settings.replications * share / shares); };
    std::mutex merging;
    parallelFor(shares, settings.threads, [&](int share) {
        Counts counts = blank;
        std::vector<double> demands(problem.taskCount());
        for (int day = firstDay(share), end = firstDay(share + 1); day < end; ++day) {
            if (day % 16 == 0) {
                throwIfStopped(stop);
            }
            sampler.draw(day, demands);
            visit(counts, day, demands);
        }
        const std::scoped_lock lock(merging);
        merge(counts);
        if (settings.progress) {
            settings.progress(static_cast<double>(++sharesDone) / shares);
        }
    });
}

struct DayCounts {
    std::vector<int> movesBeforeTask;
    std::vector<int> overflowsOfTrip;
    /// For each vehicle, and last for any of them.
    std::vector<int> lateDays;
    /// Unloadings that were chosen or skipped, by the task after them.
    std::vector<int> decisionsBeforeTask;
    std::vector<int> latePriorities;
    Timekeeper::Times times;
};

void addTo(std::vector<int>& total, const std::vector<int>& part) {
    std::ranges::transform(part, total, total.begin(), std::plus());
}

void shareOutCounts(const Plan& plan, const Levels& levels, const DayCounts& total, Simulation& result) {
    const double days = sizeOf(result.days);
    result.overtimeShare = total.lateDays.back() / days;
    std::ranges::transform(total.latePriorities, std::back_inserter(result.lateShare),
                           [&](int late) { return late / days; });
    for (const Trip& trip : plan.trips()) {
        result.overflowShare.push_back(total.overflowsOfTrip[result.movesBefore.size()] / days);
        std::vector<int>& moves = result.movesBefore.emplace_back();
        for (const Arc arc : trip.arcs) {
            moves.push_back(total.movesBeforeTask[taskOf(arc)]);
        }
    }
    for (const Checkpoint& checkpoint : levels) {
        const TaskIndex next = taskOf(arcsAround(plan, checkpoint.trip, checkpoint.position).second);
        const double decided = total.decisionsBeforeTask[next] / days;
        result.unloadingShare.push_back(endsTrip(plan, checkpoint) ? 1 - decided
                                                                   : decided + total.movesBeforeTask[next] / days);
    }
}

} // namespace

Simulation simulate(const Problem& problem, const Plan& plan, const SimulationSettings& settings,
                    const std::stop_token& stop) {
    const Timekeeper clock(problem, plan);
    const auto trips = plan.trips();
    const int timedDays = std::min(settings.replications, 20'000);
    std::vector<std::vector<double>> finishes(clock.vehicleCount(), std::vector<double>(timedDays));
    const DayCounts blank{std::vector<int>(problem.taskCount()), std::vector<int>(trips.size()),
                          std::vector<int>(finishes.size() + 1), std::vector<int>(problem.taskCount()),
                          std::vector<int>(clock.priorityCount())};
    DayCounts total = blank;
    const DaySampler sampler(problem, plan, settings.demand, settings.seed);
    const Driver driver(problem, plan, settings.levels);
    const Cost planned = planCost(problem, plan);
    Simulation result;
    result.days.resize(settings.replications);

    const auto visit = [&](DayCounts& counts, int day, std::span<const double> demands) {
        Cost cost = planned;
        Simulation::Day& outcome = result.days[day];
        int lastTrip = -1;
        clock.start(demands, counts.times);
        driver.drive(demands, 1, [&](const ExtraMove& move) {
            cost += move.cost;
            clock.add(move, driver, counts.times);
            const TaskIndex task = taskOf(trips[move.trip].get().arcs[move.position]);
            if (move.isDecision()) {
                ++(move.kind == ExtraMove::Kind::chosen ? outcome.chosen : outcome.skipped);
                ++counts.decisionsBeforeTask[task];
                return;
            }
            ++outcome.extraMoves;
            counts.movesBeforeTask[task] += move.kind == ExtraMove::Kind::forced ? 1 : 0;
            counts.overflowsOfTrip[move.trip] += std::exchange(lastTrip, move.trip) != move.trip ? 1 : 0;
        });
        clock.finish(sampler, day, counts.times);
        outcome.cost = problem.inUserUnits(cost) + counts.times.overtimePay / problem.costScale();
        for (std::size_t vehicle = 0; vehicle < finishes.size() && day < timedDays; ++vehicle) {
            finishes[vehicle][day] = counts.times.vehicles[vehicle];
        }
        addTo(counts.lateDays, counts.times.lateVehicles);
        addTo(counts.latePriorities, counts.times.latePriorities);
        counts.lateDays.back() += std::ranges::count(counts.times.lateVehicles, 1) > 0 ? 1 : 0;
    };
    forEachDay(problem, sampler, settings, stop, blank, visit, [&](const DayCounts& counts) {
        addTo(total.movesBeforeTask, counts.movesBeforeTask);
        addTo(total.overflowsOfTrip, counts.overflowsOfTrip);
        addTo(total.lateDays, counts.lateDays);
        addTo(total.latePriorities, counts.latePriorities);
        addTo(total.decisionsBeforeTask, counts.decisionsBeforeTask);
    });
    for (std::size_t vehicle = 0; vehicle < finishes.size(); ++vehicle) {
        result.finishes.push_back(
            summariseFinishes(std::move(finishes[vehicle]), 1.0 * total.lateDays[vehicle] / settings.replications));
    }
    shareOutCounts(plan, settings.levels, total, result);
    summariseDays(result, sizeOf(trips));
    return result;
}

std::vector<std::vector<ExtraMove>> replayDays(const Problem& problem, const Plan& plan,
                                               const SimulationSettings& settings, int first, int count) {
    const DaySampler sampler(problem, plan, settings.demand, settings.seed);
    const Driver driver(problem, plan, settings.levels);
    std::vector<double> demands(problem.taskCount());
    std::vector<std::vector<ExtraMove>> days(count);
    for (int day = 0; day < count; ++day) {
        sampler.draw(first + day, demands);
        driver.drive(demands, 1, [&](const ExtraMove& move) { days[day].push_back(move); });
    }
    return days;
}

std::vector<StressPoint> stressTest(const Problem& problem, const Plan& plan, const SimulationSettings& settings,
                                    const std::stop_token& stop) {
    struct Level {
        int percent = 0;
        Cost extraCost = 0;
        int daysWithMoves = 0;
    };
    std::vector<Level> blank;
    for (int percent = -10; percent <= 30; percent += 5) {
        blank.push_back({percent});
    }
    std::vector<Level> total = blank;
    const DaySampler sampler(problem, plan, settings.demand, settings.seed);
    const Driver driver(problem, plan, settings.levels);

    const auto visit = [&](std::vector<Level>& levels, int, std::span<const double> demands) {
        for (Level& level : levels) {
            bool moved = false;
            driver.drive(demands, 1 + level.percent / 100.0, [&](const ExtraMove& move) {
                level.extraCost += move.cost;
                moved = moved || !move.isDecision();
            });
            level.daysWithMoves += moved ? 1 : 0;
        }
    };
    forEachDay(problem, sampler, settings, stop, blank, visit, [&](const std::vector<Level>& levels) {
        for (std::size_t level = 0; level < levels.size(); ++level) {
            total[level].extraCost += levels[level].extraCost;
            total[level].daysWithMoves += levels[level].daysWithMoves;
        }
    });

    const double planned = problem.inUserUnits(planCost(problem, plan));
    const double days = settings.replications;
    std::vector<StressPoint> points;
    points.reserve(total.size());
    for (const Level& level : total) {
        points.push_back(
            {level.percent / 100.0, planned + problem.inUserUnits(level.extraCost) / days, level.daysWithMoves / days});
    }
    return points;
}

} // namespace scarp
