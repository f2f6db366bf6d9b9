#include "engine/risk/simulation/simulation.h"

#include "engine/risk/demand/day_sampler.h"
#include "engine/risk/simulation/statistics.h"
#include "engine/support/error.h"
#include "engine/support/parallel.h"

#include <mutex>

namespace scarp {
namespace {

/// A plan on numbered random days.
class RandomDays {
public:
    RandomDays(const Problem& problem, const Plan& plan, std::span<const StopList> rounds,
               const SimulationSettings& settings)
        : problem_(problem), rounds_(rounds), settings_(settings),
          sampler_(problem, plan, settings.demand, settings.seed) {
        for (const StopList& round : rounds) {
            levels_.push_back(levelsAt(round, settings.levels));
        }
    }

    /// How the days are shared out. It does not depend on the threads, so neither do sums in the order of the shares.
    [[nodiscard]] int shareCount() const {
        return std::min(settings_.replications, 32 + settings_.replications / 2000);
    }

    /// Calls visit(share, day, quantities) for each day, and then finish(share) under a lock.
    template <class Visit, class Finish> void forEach(const std::stop_token& stop, Visit visit, Finish finish) const {
        const auto firstDay = [&](std::int64_t share) {
            return static_cast<int>(settings_.replications * share / shareCount());
        };
        int sharesDone = 0;
        std::mutex finishing;
        parallelFor(shareCount(), settings_.threads, [&](int share) {
            std::vector<double> quantities;
            for (int day = firstDay(share), end = firstDay(share + 1); day < end; ++day) {
                throwIfStopped(stop);
                draw(day, quantities);
                visit(share, day, quantities);
            }
            const std::scoped_lock lock(finishing);
            finish(share);
            if (settings_.progress) {
                settings_.progress(static_cast<double>(++sharesDone) / shareCount());
            }
        });
    }

    void draw(int day, std::vector<double>& quantities) const {
        quantities.resize(problem_.taskCount());
        sampler_.draw(day, quantities);
    }

    /// Drives every round. The observer also books each one's ledger.
    template <class Observer>
    [[gnu::flatten]] Simulation::Day driveAll(int day, std::span<const double> quantities, double scale,
                                              Observer&& observer) const {
        Simulation::Day sum;
        for (int round = 0; round < sizeOf(rounds_); ++round) {
            const double pace = settings_.demand.paceCv > 0 ? sampler_.pace(day, round) : 1;
            const Ledger own = drive(problem_, rounds_[round], {quantities, levels_[round], scale, pace}, observer);
            sum = {sum.cost + own.cost,
                   sum.extraMoves + own.extraMoves,
                   sum.chosen + own.chosen,
                   sum.skipped + own.skipped,
                   sum.seconds + own.seconds,
                   sum.overtime + own.overtime,
                   sum.money + own.money(problem_.ofType(rounds_[round].type).vehicle().rates)};
            observer.books(round, own);
        }
        sum.cost /= problem_.costScale();
        return sum;
    }

private:
    const Problem& problem_;
    std::span<const StopList> rounds_;
    const SimulationSettings& settings_;
    DaySampler sampler_;
    std::vector<std::vector<double>> levels_;
};

struct PlanOnlooker : Onlooker {
    void books(int /*round*/, const Ledger& /*ledger*/) {}
};

/// On how many days each thing happened.
struct DayCounts {
    /// Extra moves, and unloadings that were chosen or skipped, by the task after them.
    std::vector<int> movesBeforeTask;
    std::vector<int> decisionsBeforeTask;
    std::vector<int> overflowsOfTrip;
    std::vector<int> lateRounds;
    std::vector<int> latePriorities;

    void add(const DayCounts& other) {
        for (const auto list : {&DayCounts::movesBeforeTask, &DayCounts::decisionsBeforeTask,
                                &DayCounts::overflowsOfTrip, &DayCounts::lateRounds, &DayCounts::latePriorities}) {
            std::ranges::transform(other.*list, this->*list, (this->*list).begin(), std::plus());
        }
    }
};

/// Counts one day.
struct DayCounter {
    const Problem& problem;
    DayCounts& counts;
    int day;
    /// For each round and each of the first days.
    std::vector<std::vector<double>>& finishes;
    int lastTrip = -1;
    std::vector<int> latePriorities;

    void moves(const Stop& before, const ExtraMove& move) {
        if (move.isDecision()) {
            ++counts.decisionsBeforeTask[taskOf(before.index)];
            return;
        }
        counts.movesBeforeTask[taskOf(before.index)] += move.kind == ExtraMove::Kind::forced ? 1 : 0;
        counts.overflowsOfTrip[move.trip] += std::exchange(lastTrip, move.trip) != move.trip ? 1 : 0;
    }

    void leaves(const Stop& stop, double /*work*/, double lateness) {
        if (const int priority = lateness > 0 ? problem.task(taskOf(stop.index)).priority : -1;
            priority >= 0 && std::ranges::count(latePriorities, priority) == 0) {
            ++counts.latePriorities[latePriorities.emplace_back(priority)];
        }
    }

    void books(int round, const Ledger& ledger) {
        counts.lateRounds[round] += ledger.overtime > 0 ? 1 : 0;
        if (!finishes.empty() && day < sizeOf(finishes[round])) {
            finishes[round][day] = ledger.finish;
        }
    }
};

void shareOutCounts(const Plan& plan, const Levels& levels, const DayCounts& total, Simulation& result) {
    const double days = sizeOf(result.days);
    result.overtimeShare =
        static_cast<double>(std::ranges::count_if(result.days, [](const auto& day) { return day.overtime > 0; })) /
        days;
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
    return simulate(problem, plan, stopsOf(problem, plan, StopList::Detours::with), settings, stop);
}

Simulation simulate(const Problem& problem, const Plan& plan, std::span<const StopList> rounds,
                    const SimulationSettings& settings, const std::stop_token& stop) {
    const RandomDays days(problem, plan, rounds, settings);
    std::vector finishes(problem.day() ? rounds.size() : 0,
                         std::vector<double>(std::min(settings.replications, 20'000)));
    const DayCounts blank{std::vector<int>(problem.taskCount()), std::vector<int>(problem.taskCount()),
                          std::vector<int>(plan.tripCount()), std::vector<int>(rounds.size()),
                          std::vector<int>(problem.day() ? problem.day()->priorities.size() : 0)};
    DayCounts total = blank;
    std::vector<std::optional<DayCounts>> counts(days.shareCount());
    Simulation result;
    result.days.resize(settings.replications);
    const auto visit = [&](int share, int day, std::span<const double> quantities) {
        DayCounts& own = counts[share] ? *counts[share] : counts[share].emplace(blank);
        result.days[day] = days.driveAll(day, quantities, 1, DayCounter{problem, own, day, finishes});
    };
    days.forEach(stop, visit, [&](int share) { total.add(*std::exchange(counts[share], {})); });
    for (std::size_t round = 0; round < finishes.size(); ++round) {
        result.finishes.push_back(
            summariseFinishes(std::move(finishes[round]), 1.0 * total.lateRounds[round] / settings.replications));
    }
    shareOutCounts(plan, settings.levels, total, result);
    summariseDays(result, plan.tripCount());
    return result;
}

std::vector<std::vector<ExtraMove>> replayDays(const Problem& problem, const Plan& plan,
                                               const SimulationSettings& settings, int first, int count) {
    struct Lister : PlanOnlooker {
        std::vector<ExtraMove>& list;

        void moves(const Stop& /*before*/, const ExtraMove& move) { list.push_back(move); }
    };
    const std::vector<StopList> rounds = stopsOf(problem, plan, StopList::Detours::with);
    const RandomDays days(problem, plan, rounds, settings);
    std::vector<double> quantities;
    std::vector<std::vector<ExtraMove>> lists(count);
    for (int day = 0; day < count; ++day) {
        days.draw(first + day, quantities);
        days.driveAll(first + day, quantities, 1, Lister{{}, lists[day]});
    }
    return lists;
}

std::vector<StressPoint> stressTest(const Problem& problem, const Plan& plan, const SimulationSettings& settings,
                                    const std::stop_token& stop) {
    const std::vector<StopList> rounds = stopsOf(problem, plan, StopList::Detours::with);
    const RandomDays days(problem, plan, rounds, settings);
    std::vector<StressPoint> points;
    for (int percent = -10; percent <= 30; percent += 5) {
        points.push_back({percent / 100.0});
    }
    std::vector sums(days.shareCount(), points);
    const auto visit = [&](int share, int day, std::span<const double> quantities) {
        for (StressPoint& sum : sums[share]) {
            const Simulation::Day outcome = days.driveAll(day, quantities, 1 + sum.rise, PlanOnlooker());
            sum.meanCost += outcome.cost;
            sum.extraTripProbability += outcome.extraMoves > 0 ? 1 : 0;
        }
    };
    days.forEach(stop, visit, [](int /*share*/) {});
    for (std::size_t index = 0; index < points.size(); ++index) {
        for (const std::vector<StressPoint>& share : sums) {
            points[index].meanCost += share[index].meanCost;
            points[index].extraTripProbability += share[index].extraTripProbability;
        }
        points[index].meanCost /= settings.replications;
        points[index].extraTripProbability /= settings.replications;
    }
    return points;
}

} // namespace scarp
