#include "engine/search/anneal/regions.h"

#include "engine/search/anneal/round_groups.h"
#include "engine/search/repair/repair.h"
#include "engine/support/parallel.h"

namespace scarp {
namespace {

constexpr int kFewestRoundsInRegion = 3;
constexpr int kMostPlacesInRegion = 1500;
/// A region's turn is long enough to be worth building its table, and short enough for the borders to move often.
constexpr double kTurnSeconds = 0.15;
constexpr double kTurnInSetUps = 5;
/// A relinked region has no table, but works out its days anew.
constexpr double kRelinkedTurnForTask = 50e-6;
/// Judging a plan takes long, so with relinking it waits for a share of the cooling that grows with the tasks. It
/// waits less near the end.
constexpr double kBetweenJudgingsForTask = 25e-6;
constexpr double kLeastBetweenJudgings = 0.07;
constexpr double kEndOfCooling = 0.75;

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
        std::ranges::move(renumbered(own, tasks).rounds, std::back_inserter(whole.rounds));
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

class RegionalAnnealing {
public:
    RegionalAnnealing(const Scorer& scorer, const NearLinks* links, Plan plan, int threads, Monitor& monitor,
                      Random& random)
        : scorer_(scorer), problem_(scorer.problem()), links_(links), threads_(threads), monitor_(monitor),
          random_(random), calibrated_(scorer), plan_(std::move(plan)), best_{cutOverloads(problem_, plan_)} {
        best_.fitness = judge(best_.plan, true);
    }

    Individual run(const Cooling& cooling) && {
        const Allowance& allowance = cooling.allowance;
        const Stopwatch stopwatch;
        double judged = 0;
        for (double used = 0; used < allowance.amount && !monitor_.mustStop();) {
            const int count = regionCount(problem_, plan_, threads_);
            const std::vector<Region> regions =
                divide(calibrated_, plan_, links_ != nullptr ? std::min(count, threads_) : count, random_);
            const int turns = (sizeOf(regions) + threads_ - 1) / threads_;
            const double usual = turns * turnFor(sizeOf(regions), allowance.inSeconds);
            const bool isLast = allowance.amount - used < 1.5 * usual;
            const double cycle = isLast ? allowance.amount - used : usual;
            const Cooling part = cooling.part(used / allowance.amount, isLast ? 1 : (used + cycle) / allowance.amount,
                                              {cycle / turns, allowance.inSeconds});
            const double wait = std::max(
                kLeastBetweenJudgings, part.until < kEndOfCooling ? kBetweenJudgingsForTask * problem_.taskCount() : 0);
            const bool isJudged = links_ == nullptr || isLast || part.until >= judged + wait;
            Plan bestOfCycle = annealEach(regions, part, !isJudged);
            if (isJudged || monitor_.mustStop()) {
                judged = part.until;
                if (const Fitness fitness = judge(bestOfCycle, !isLast); fitness < best_.fitness) {
                    best_ = {std::move(bestOfCycle), fitness};
                    monitor_.offer(best_.plan, best_.fitness);
                }
            }
            used = isLast ? allowance.amount : (allowance.inSeconds ? stopwatch.seconds() : used + cycle);
        }
        return std::move(best_);
    }

private:
    [[nodiscard]] double turnFor(int regions, bool inSeconds) const {
        const double seconds =
            std::max(kTurnSeconds, links_ != nullptr ? kRelinkedTurnForTask * problem_.taskCount() / regions : 0);
        return inSeconds ? std::max(seconds, kTurnInSetUps * setUpSeconds_) : seconds * kSweepsInSecond;
    }

    /// The scorer can be calibrated on the present plan meanwhile.
    Fitness judge(const Plan& plan, bool calibrates) {
        Fitness fitness;
        parallelFor(calibrates ? 2 : 1, threads_, [&](int part) {
            if (part == 0) {
                fitness = scorer_.fitness(plan);
            } else {
                calibrated_ = scorer_.calibratedOn(plan_);
            }
        });
        return fitness;
    }

    /// Moves the plan on, and returns one made of each region's best.
    Plan annealEach(const std::vector<Region>& regions, const Cooling& part, bool passing) {
        const std::uint64_t seed = random_();
        const Quota spare(problem_, plan_);
        std::vector<Annealed> results(regions.size());
        parallelFor(sizeOf(regions), threads_, [&](int index) {
            const Region& region = regions[index];
            if (monitor_.mustStop()) {
                results[index] = {cutOverloads(problem_.restrictedTo(region.tasks, Problem::Table::none), region.plan),
                                  region.plan, penalties_};
                return;
            }
            const Stopwatch setUp;
            const Problem local =
                problem_.restrictedTo(region.tasks, links_ != nullptr ? Problem::Table::none : Problem::Table::ifSmall);
            const std::optional<NearLinks> links =
                links_ != nullptr ? std::optional(links_->restrictedTo(region.tasks)) : std::nullopt;
            if (index == 0) {
                setUpSeconds_ = setUp.seconds();
            }
            Cooling own = part;
            own.allowance.amount -= own.allowance.inSeconds ? std::min(setUp.seconds(), own.allowance.amount / 2) : 0;
            Random stream(seed, index);
            results[index] = anneal(calibrated_.forRegion(local),
                                    {region.plan, penalties_, region.background, 0,
                                     index == 0 ? spare : spare.withNoneSpare(), links ? &*links : nullptr, passing},
                                    own, monitor_, stream);
        });
        Plan best;
        plan_.rounds.clear();
        penalties_ = results.front().penalties;
        for (std::size_t index = 0; index < regions.size(); ++index) {
            regions[index].appendTo(best, results[index].best);
            regions[index].appendTo(plan_, results[index].last);
        }
        return best;
    }

    const Scorer& scorer_;
    const Problem& problem_;
    const NearLinks* links_;
    int threads_;
    Monitor& monitor_;
    Random& random_;
    Scorer calibrated_;
    /// With relinking, its trips may be overloaded.
    Plan plan_;
    Individual best_;
    Penalties penalties_;
    double setUpSeconds_ = 0;
};

} // namespace

int regionCount(const Problem& problem, const Plan& plan, int threads) {
    const int perThread = 1 + problem.placeCount() / (kMostPlacesInRegion * threads);
    return problem.week() != nullptr ? 1
                                     : std::clamp(plan.roundCount() / kFewestRoundsInRegion, 1, perThread * threads);
}

Individual annealInRegions(const Scorer& scorer, const NearLinks* links, Plan plan, const Cooling& cooling, int threads,
                           Monitor& monitor, Random& random) {
    return RegionalAnnealing(scorer, links, std::move(plan), threads, monitor, random).run(cooling);
}

} // namespace scarp
