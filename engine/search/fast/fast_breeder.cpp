#include "engine/search/fast/fast_breeder.h"

#include "engine/search/core/augment_merge.h"
#include "engine/search/core/crossover.h"
#include "engine/search/core/path_scanning.h"
#include "engine/search/core/split.h"
#include "engine/search/fast/fleet_reduction.h"
#include "engine/search/fast/regions.h"
#include "engine/search/fast/repair.h"
#include "engine/search/fast/trip_crossover.h"
#include "engine/search/fast/trip_groups.h"
#include "engine/support/parallel.h"

namespace scarp {
namespace {

constexpr double kFoundersShare = 0.4;
constexpr double kChildrenForEachMember = 15;
constexpr double kOrderCrossoverChance = 0.05;
/// Shares of the founders' starting temperature.
constexpr double kCold = 0.04;
constexpr double kWarm = 0.12;

/// All threads' sweeps in a run with no limit: enough for small problems, and a wait that a planner accepts for large.
double sweepsFor(Effort effort, double tasks) {
    const double normal = std::min(1500 + tasks * std::min(tasks, 150.0), 20'000 + 20 * tasks);
    switch (effort) {
    case Effort::quick: return normal / 5;
    case Effort::thorough: return normal * 6;
    case Effort::normal: break;
    }
    return normal;
}

/// Short trips far from the depot only regroup when whole stretches of travel can come and go. Long trips have so
/// many ways to change that the same heat would only scramble them.
double startingTemperature(const Problem& problem, const Plan& plan) {
    const double unit = typicalChange(problem);
    if (problem.taskCount() > 30 * sizeOf(plan)) {
        return 0.7 * unit;
    }
    Cost travel = planCost(problem, plan);
    for (TaskIndex task = 0; task < problem.taskCount(); ++task) {
        travel -= problem.task(task).serviceCost;
    }
    return std::clamp(0.2 * static_cast<double>(travel) / sizeOf(plan), 0.8 * unit, 2.5 * unit);
}

class FastBreeder final : public Breeder {
public:
    FastBreeder(const Scorer& scorer, const SearchSettings& settings, Monitor& monitor, Random& random)
        : scorer_(scorer), problem_(scorer.problem()), monitor_(monitor), random_(random),
          threads_(resolveThreads(settings.threads)) {
        const double timed = settings.timeLimit.value_or(0) * threads_ * kSweepsInSecond;
        if (settings.timeLimit && (!settings.iterations || static_cast<double>(*settings.iterations) > 2 * timed)) {
            deadline_ = settings.timeLimit;
            sweeps_ = timed;
        } else {
            sweeps_ = settings.iterations ? static_cast<double>(*settings.iterations)
                                          : sweepsFor(settings.effort, problem_.taskCount());
            monitor.expectIterations(static_cast<std::int64_t>(sweeps_));
        }
    }

    [[nodiscard]] int threads() const override { return threads_; }

    void found(Population& population) override {
        const bool continuing = population.size() > 0;
        Individual start = continuing ? population[0] : construct();
        hot_ = startingTemperature(problem_, start.plan);
        if (problem_.day()) {
            start = reduceFleet(problem_, start, !continuing,
                                [this](const FleetTrial& trial) { return annealWhole(trial); });
            enrol(start, population);
        }
        // Crossover would break up locked trips.
        if (std::ranges::any_of(start.plan, &Trip::locked)) {
            for (const double share : {0.3, 0.5, 1.0}) {
                enrol(annealWhole({population[0].plan, vehicleCount(population[0].plan), share, share < 1}),
                      population);
            }
            return;
        }
        const double sweepsPerTask = sweeps_ / problem_.taskCount();
        // The more trips a plan has, the more its parts are independent, and the less it gains from rivals.
        const bool affordsPopulation = problem_.tabulated() && (sweepsPerTask >= std::max(60, 8 * sizeOf(start.plan)) ||
                                                                problem_.taskCount() <= 500);
        if (!affordsPopulation && regionCount(problem_, start.plan, threads_) > 1) {
            const Cooling cooling{continuing ? 2 * kWarm * hot_ : hot_, kCold * hot_, left()};
            enrol(judged(annealInRegions(scorer_, start.plan, cooling, threads_, monitor_, random_)), population);
            return;
        }
        const double affordable = std::min(30.0, std::sqrt(sweepsPerTask / 5));
        const int rounds = std::max(1, static_cast<int>(std::lround(affordable / threads_)));
        size_ = std::max(2, rounds * threads_);
        childAllowance_ = left().times((1 - kFoundersShare) / (rounds * kChildrenForEachMember));
        const Cooling cooling{hot_, kCold * hot_, left().times(kFoundersShare / rounds)};
        for (int round = 0; round < rounds && !monitor_.mustStop(); ++round) {
            const std::uint64_t seed = random_();
            std::vector<Individual> founders(threads_);
            parallelFor(threads_, threads_, [&](int index) {
                Random own(seed, index);
                founders[index] = educate({start.plan}, start, cooling, own);
            });
            for (Individual& founder : founders) {
                enrol(std::move(founder), population);
            }
        }
    }

    [[nodiscard]] int nextBrood(const Population& /*population*/) override {
        const Allowance rest = left();
        if (size_ == 0 || rest.amount <= 0) {
            return 0;
        }
        childAllowance_.amount = std::min(childAllowance_.amount, rest.amount);
        return threads_;
    }

    [[nodiscard]] std::vector<Individual> breed(const Individual& first, const Individual& second,
                                                Random& random) const override {
        const Plan child = random.chance(kOrderCrossoverChance) && !problem_.day()
                               ? split(scorer_, orderCrossover(giantTour(first.plan), giantTour(second.plan), random))
                               : tripCrossover(problem_, first.plan, second.plan, random);
        const Cooling cooling{kWarm * hot_ * std::pow(3, random.uniform()), kCold * hot_, childAllowance_};
        return {educate({child, first.penalties, {}, std::min(vehicleCount(first.plan), vehicleCount(second.plan))},
                        first, cooling, random)};
    }

    /// A child that is close to a member competes with that member alone, which keeps the population varied.
    /// What counts as close shrinks to nothing as the budget runs out.
    void admit(std::vector<Individual> versions, Population& population) override {
        Individual& child = versions.front();
        const double close = 0.15 * shareLeft();
        std::vector<int> rivals;
        const Plan areas = joined(unitsOf(problem_, child.plan));
        for (int rank = population.size() - 1; rank >= 0; --rank) {
            if (planDistance(areas, joined(unitsOf(problem_, population[rank].plan)), problem_.taskCount()) <= close) {
                rivals.push_back(rank);
            }
        }
        if (!rivals.empty() && population[rivals.back()].fitness < child.fitness) {
            return;
        }
        for (const int rank : rivals) {
            population.remove(rank);
        }
        enrol(std::move(child), population);
        if (population.size() > size_) {
            population.remove(population.size() - 1);
        }
    }

private:
    /// Each thread's share of what remains of the budget.
    [[nodiscard]] Allowance left() const {
        if (deadline_) {
            return {*deadline_ - monitor_.seconds(), true};
        }
        return {(sweeps_ - static_cast<double>(monitor_.iterations())) / threads_, false};
    }
    [[nodiscard]] double shareLeft() const { return left().amount / deadline_.value_or(sweeps_ / threads_); }

    [[nodiscard]] Individual judged(Plan plan) const {
        const Fitness fitness = scorer_.fitness(plan);
        return {std::move(plan), fitness};
    }

    /// Under a day effect the scorer only approximates the limit, so Split is made stricter until it holds.
    [[nodiscard]] Individual cutWithinLimit(const Plan& plan) const {
        const std::vector<Arc> tour = giantTour(plan);
        const auto cutBy = [&](const Scorer& scorer) {
            const Plan trips = split(scorer, tour);
            return judged(problem_.day() ? cutIntoShifts(scorer_, trips) : trips);
        };
        Individual cut = cutBy(scorer_);
        Scorer strict = scorer_.calibratedOn(cut.plan);
        for (double factor = 1.02; scorer_.hasLimit() && cut.fitness.excess > 0 && factor < 1e9 && !monitor_.mustStop();
             factor *= factor) {
            cut = cutBy(strict.stricter(factor));
        }
        return cut;
    }

    Individual construct() {
        const std::stop_token& stop = monitor_.stopToken();
        Individual best = cutWithinLimit(mergeBySavings(problem_, stop));
        monitor_.offer(best.plan, best.fitness);
        if (problem_.tabulated()) {
            best = std::min(best, cutWithinLimit(scanNearPaths(problem_, ScanRule::awayThenTowards, stop)),
                            [](const Individual& one, const Individual& other) { return one.fitness < other.fitness; });
            monitor_.offer(best.plan, best.fitness);
        }
        return best;
    }

    /// `like` is a whole plan that resembles what `plan` will become.
    [[nodiscard]] Individual educate(const AnnealingStart& start, const Individual& like, const Cooling& cooling,
                                     Random& random) const {
        Annealed annealed = anneal(scorer_.calibratedOn(like.plan), start, cooling, monitor_, random);
        Individual result = judged(std::move(annealed.best));
        if (result.fitness.excess > 0 && !problem_.day() && std::ranges::none_of(result.plan, &Trip::locked)) {
            result = cutWithinLimit(result.plan);
        }
        result.penalties = annealed.penalties;
        return result;
    }

    /// Spends a share of the budget on one plan, with all threads, and offers the result to the monitor.
    Individual annealWhole(const FleetTrial& trial) {
        const Cooling cooling{trial.rough ? hot_ : 4 * kWarm * hot_, kCold * hot_, left().times(trial.share)};
        const Individual start = judged(WorkingPlan(scorer_, trial.plan, scorer_.emptyTally(), trial.fleet).toPlan());
        std::vector<Individual> results(threads_, start);
        if (problem_.placeCount() > 2000 && regionCount(problem_, start.plan, threads_) > 1) {
            results = {judged(annealInRegions(scorer_, start.plan, cooling, threads_, monitor_, random_))};
        } else if (!monitor_.mustStop()) {
            const std::uint64_t seed = random_();
            parallelFor(threads_, threads_, [&](int index) {
                Random own(seed, index);
                results[index] = educate({start.plan}, start, cooling, own);
            });
        }
        const Individual& best = *std::ranges::min_element(results, std::less(), &Individual::fitness);
        monitor_.offer(best.plan, best.fitness);
        return best;
    }

    void enrol(Individual individual, Population& population) {
        monitor_.offer(individual.plan, individual.fitness);
        population.add(std::move(individual));
    }

    const Scorer& scorer_;
    const Problem& problem_;
    Monitor& monitor_;
    Random& random_;
    int threads_;
    double hot_ = 0;
    /// The budget of all threads together; an estimate if there is a deadline.
    double sweeps_ = 0;
    std::optional<double> deadline_;
    /// Of the population; 0 if one plan takes the whole budget.
    int size_ = 0;
    Allowance childAllowance_;
};

} // namespace

std::unique_ptr<Breeder> fastBreeder(const Scorer& scorer, const SearchSettings& settings, Monitor& monitor,
                                     Random& random) {
    return std::make_unique<FastBreeder>(scorer, settings, monitor, random);
}

} // namespace scarp
