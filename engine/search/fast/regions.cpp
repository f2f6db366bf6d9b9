#include "engine/search/fast/regions.h"

#include "engine/search/core/population.h"
#include "engine/search/fast/round_groups.h"
#include "engine/support/parallel.h"

namespace scarp {
namespace {

constexpr int kFewestRoundsInRegion = 3;
constexpr int kMostPlacesInRegion = 1500;
/// A region's turn is long enough to be worth building its table, and short enough for the borders to move often.
constexpr double kTurnSeconds = 0.15;
constexpr double kTurnInSetUps = 5;

/// Some of a plan's rounds, with their tasks numbered from 0.
struct Region {
    std::vector<TaskIndex> tasks;
    Plan plan;
    Tally background;

    void add(const Round& round) {
        for (Trip& own : plan.rounds.emplace_back(round).trips) {
            for (Arc& arc : own.arcs) {
                tasks.push_back(taskOf(arc));
                arc = forwardArc(sizeOf(tasks) - 1) + arc % 2;
            }
        }
    }

    void appendTo(Plan& whole, const Plan& own) const {
        for (const Round& round : own.rounds) {
            for (Trip& trip : whole.rounds.emplace_back(round).trips) {
                for (Arc& arc : trip.arcs) {
                    arc = forwardArc(tasks[taskOf(arc)]) + arc % 2;
                }
            }
        }
    }
};

std::vector<Region> divide(const Scorer& scorer, const Plan& plan, int count, Random& random) {
    const Tally whole = scorer.tally(plan);

    RoundGrouper grouper(scorer.problem(), plan);
    std::vector<Region> regions;
    for (int tasksLeft = scorer.problem().taskCount(); tasksLeft > 0; --count) {
        Region& region = regions.emplace_back();
        region.background = whole;
        for (const int round : grouper.takeGroup(plan.roundCount(), (tasksLeft + count - 1) / count, random)) {
            region.add(plan.rounds[round]);
            for (const Trip& trip : plan.rounds[round].trips) {
                region.background.remove(scorer.ofType(plan.rounds[round].type).score(trip));
            }
        }
        // A locked trip elsewhere may be overloaded, which is not this region's to mend.
        region.background.overload = 0;
        tasksLeft -= sizeOf(region.tasks);
    }
    return regions;
}

} // namespace

int regionCount(const Problem& problem, const Plan& plan, int threads) {
    const int perThread = 1 + problem.placeCount() / (kMostPlacesInRegion * threads);
    return std::clamp(plan.roundCount() / kFewestRoundsInRegion, 1, perThread * threads);
}

Plan annealInRegions(const Scorer& scorer, Plan plan, const Cooling& cooling, int threads, Monitor& monitor,
                     Random& random) {
    const Problem& problem = scorer.problem();
    const Allowance& allowance = cooling.allowance;
    Individual best{plan, scorer.fitness(plan)};
    Penalties penalties;
    double setUpSeconds = 0;
    const Stopwatch stopwatch;
    for (double used = 0; used < allowance.amount && !monitor.mustStop();) {
        const Scorer calibrated = scorer.calibratedOn(plan);
        const std::vector<Region> regions = divide(calibrated, plan, regionCount(problem, plan, threads), random);
        const int turns = (sizeOf(regions) + threads - 1) / threads;
        const double turn =
            allowance.inSeconds ? std::max(kTurnSeconds, kTurnInSetUps * setUpSeconds) : kTurnSeconds * kSweepsInSecond;
        const double left = allowance.amount - used;
        const double cycle = left < 1.5 * turn * turns ? left : turn * turns;
        const Cooling part{cooling.temperatureAt(used / allowance.amount),
                           cooling.temperatureAt((used + cycle) / allowance.amount),
                           {cycle / turns, allowance.inSeconds}};
        const std::uint64_t seed = random();
        const Quota spare(problem, plan);
        std::vector<Annealed> results(regions.size());
        parallelFor(sizeOf(regions), threads, [&](int index) {
            const Region& region = regions[index];
            if (monitor.mustStop()) {
                results[index] = {region.plan, region.plan, penalties};
                return;
            }
            const Stopwatch setUp;
            const Problem local = problem.restrictedTo(region.tasks);
            if (index == 0) {
                setUpSeconds = setUp.seconds();
            }
            Cooling own = part;
            own.allowance.amount -= allowance.inSeconds ? std::min(setUp.seconds(), own.allowance.amount / 2) : 0;
            Random stream(seed, index);
            results[index] =
                anneal(calibrated.forRegion(local),
                       {region.plan, penalties, region.background, 0, index == 0 ? spare : spare.withNoneSpare()}, own,
                       monitor, stream);
        });
        Plan bestOfCycle;
        plan.rounds.clear();
        penalties = results.front().penalties;
        for (std::size_t index = 0; index < regions.size(); ++index) {
            regions[index].appendTo(bestOfCycle, results[index].best);
            regions[index].appendTo(plan, results[index].last);
        }
        if (const Fitness fitness = scorer.fitness(bestOfCycle); fitness < best.fitness) {
            best = {std::move(bestOfCycle), fitness};
            monitor.offer(best.plan, best.fitness);
        }
        used = cycle == left ? allowance.amount : (allowance.inSeconds ? stopwatch.seconds() : used + cycle);
    }
    return best.plan;
}

} // namespace scarp
