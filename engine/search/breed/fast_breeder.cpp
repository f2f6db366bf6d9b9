#include "engine/search/breed/fast_breeder.h"

#include "engine/search/anneal/regions.h"
#include "engine/search/breed/breeding_budget.h"
#include "engine/search/breed/crossover.h"
#include "engine/search/breed/fleet_reduction.h"
#include "engine/search/repair/first_plans.h"
#include "engine/search/repair/repair.h"
#include "engine/search/repair/round_count.h"
#include "engine/search/start/district_plan.h"
#include "engine/search/start/path_scanning.h"
#include "engine/search/start/savings.h"
#include "engine/search/start/split.h"
#include "engine/support/parallel.h"

namespace scarp {
namespace {

using namespace tuning;

bool isBetter(const Individual& one, const Individual& other) {
    return one.fitness < other.fitness;
}
class FastBreeder final : public Breeder {
public:
    FastBreeder(const Scorer& scorer, const SearchSettings& settings, Monitor& monitor, Random& random)
        : scorer_(scorer), problem_(scorer.problem()), monitor_(monitor), random_(random),
          threads_(resolveThreads(settings.threads)) {
        const double timed = settings.timeLimit.value_or(0) * threads_ * kSweepsInSecond;
        if (settings.timeLimit &&
            (!settings.iterations || static_cast<double>(*settings.iterations) > kIterationsOutOfReach * timed)) {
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
        if (monitor_.mustStop()) {
            enrol(start, population);
            return;
        }
        heat_ = heatFor(problem_, start.plan);

        if (suitsRelinking(problem_, start.plan)) {
            links_.emplace(problem_, threads_, monitor_.stopToken());
        }
        // Where today's rounds are to be kept, vehicles are not minimised first.
        if ((problem_.day() || isWeek()) && (!keepsRounds() || start.fitness.surplusVehicles > 0)) {
            const Origin origin = !continuing              ? Origin::constructed
                                  : monitor_.startIsHint() ? Origin::hint
                                                           : Origin::given;
            start = reduceFleet(scorer_, start, origin, districting(),
                                [this](const FleetTrial& trial) { return annealWhole(trial); });
            enrol(start, population);
        } else if (start.fitness.surplusVehicles > 0) {
            start = std::min(start, annealWithinFleet(start), isBetter);
            enrol(start, population);
        }
        // Crossover would break up locked trips, and the patterns of a week.
        if (start.plan.hasLocks() || isWeek()) {
            for (const double share : kSharesWithoutCrossover) {
                // Full heat would melt the districts of a relinked week.
                const bool rough = share < 1 && !(isWeek() && links_);
                enrol(annealWhole({population[0].plan, population[0].plan.vehicleCount(), share, rough}), population);
            }
            return;
        }
        const double sweepsPerTask = sweeps_ / problem_.taskCount();
        // The more trips a plan has, the more its parts are independent, and the less it gains from rivals.
        const bool affordsPopulation =
            problem_.tabulated() && (sweepsPerTask >= std::max(kFewestSweepsForPopulation,
                                                               kSweepsForPopulationByTrip * start.plan.tripCount()) ||
                                     problem_.taskCount() <= kTasksAlwaysBred);
        if (!affordsPopulation && regionCount(problem_, start.plan, threads_) > 1) {
            const double share = continuing && !monitor_.startIsHint() ? kContinuingHeat
                                 : links_ && problem_.day()            ? kHeatAfterFleet
                                                                       : 1;
            const Cooling cooling{heat_.at(share), heat_.cold, left()};
            enrol(annealInRegions(scorer_, links(), start.plan, cooling, threads_, monitor_, random_), population);
            return;
        }
        const double affordable = std::min(kLargestPopulation, std::sqrt(sweepsPerTask / kSweepsForMemberSquared));
        const int batches = std::max(1, static_cast<int>(std::lround(affordable / threads_)));
        size_ = std::max(2, batches * threads_);
        childAllowance_ = left().times((1 - kFoundersShare) / (batches * kChildrenForEachMember));
        const Cooling cooling{heat_.hot, heat_.cold, left().times(kFoundersShare / batches)};
        for (int batch = 0; batch < batches && !monitor_.mustStop(); ++batch) {
            for (Individual& founder : annealOnEachThread({start.plan}, start, cooling)) {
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
        const bool mixed = problem_.typeCount() > 1;
        Plan child = random.chance(kOrderCrossoverChance) && !problem_.day() && !mixed
                         ? split(scorer_, orderCrossover(giantTour(first.plan), giantTour(second.plan), random))
                         : roundCrossover(problem_, first.plan, second.plan, random);
        if (std::min(first.fitness.surplusVehicles, second.fitness.surplusVehicles) == 0 || !problem_.day()) {
            child = withoutSurplus(problem_, std::move(child));
        }
        const int fleet = mixed || keepsRounds() || (problem_.day() && problem_.day()->pricesVehicles)
                              ? first.plan.roundCount()
                              : std::min(first.plan.roundCount(), second.plan.roundCount());
        const Cooling cooling{heat_.at(kWarm * std::pow(kChildHeatRange, random.uniform())), heat_.cold,
                              childAllowance_};
        return {educate({child, first.penalties, {}, fleet}, first, cooling, random)};
    }

    /// A child that is close to a member competes with that member alone, which keeps the population varied.
    /// What counts as close shrinks to nothing as the budget runs out.
    void admit(std::vector<Individual> versions, Population& population) override {
        Individual& child = versions.front();
        const double close = kCloseShare * shareLeft();
        std::vector<int> rivals;

        for (int rank = population.size() - 1; rank >= 0; --rank) {
            if (planDistance(child.plan, population[rank].plan, problem_.taskCount()) <= close) {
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
    [[nodiscard]] const NearLinks* links() const { return links_ ? &*links_ : nullptr; }
    [[nodiscard]] bool isWeek() const { return problem_.week() != nullptr; }
    [[nodiscard]] bool keepsRounds() const { return scorer_.goal().objective.crews.keep > 0; }
    /// Each thread's share of what remains of the budget.
    [[nodiscard]] Allowance left() const {
        if (deadline_) {
            return {*deadline_ - monitor_.seconds(), true};
        }
        return {(sweeps_ - static_cast<double>(monitor_.iterations())) / threads_, false};
    }
    [[nodiscard]] double shareLeft() const { return left().amount / deadline_.value_or(sweeps_ / threads_); }

    [[nodiscard]] Districting districting() const {
        const double forTask = left().amount * threads_ * (deadline_ ? kSweepsInSecond : 1) / problem_.taskCount();
        return forTask < kFewestSweepsForDistricts       ? Districting::never
               : forTask < kFewestSweepsForRedistricting ? Districting::once
                                                         : Districting::often;
    }
    [[nodiscard]] Individual judged(Plan plan) const {
        const Fitness fitness = scorer_.fitness(plan);
        return {std::move(plan), fitness};
    }

    /// Under a day effect the scorer only approximates the limit, so Split is made stricter until it holds.
    [[nodiscard]] Individual cutWithinLimit(const Plan& plan) const {
        const auto cutBy = [&](const Scorer& cutter) { return judged(cutAnew(scorer_, cutter, plan)); };
        Individual cut = cutBy(scorer_);
        Scorer strict = scorer_.calibratedOn(cut.plan);
        for (double factor = kFirstTightening;
             scorer_.hasLimit() && cut.fitness.excess > 0 && factor < kLastTightening && !monitor_.mustStop();
             factor *= factor) {
            cut = cutBy(strict.stricter(factor));
        }
        return cut;
    }

    Individual construct() {
        const std::stop_token& stop = monitor_.stopToken();
        const bool mixed = problem_.typeCount() > 1;
        Individual best;
        const auto consider = [&](Individual tried) {
            if (best.plan.empty() || isBetter(tried, best)) {
                best = std::move(tried);
            }
            monitor_.offer(best.plan, best.fitness);
        };
        consider(mixed ? judged(mergeByType(scorer_, stop)) : cutWithinLimit(mergeBySavings(problem_, stop)));
        if (mixed && best.fitness.excess > 0) {
            consider(cutWithinLimit(best.plan));
        } else if (!mixed && problem_.tabulated()) {
            consider(cutWithinLimit(scanNearPaths(problem_, ScanRule::awayThenTowards, stop)));
        }
        if (problem_.hasDeadlines()) {
            consider(judged(urgentFirst(scorer_, best.plan)));
        }
        return best;
    }

    /// Without a working day. The trips that have no vehicle are dropped, and their tasks overload the others at first.
    Individual annealWithinFleet(const Individual& start) {
        const Cooling cooling{heat_.hot, heat_.cold, left().times(kWithinFleetShare)};
        return std::ranges::min(annealOnEachThread({withoutSurplus(problem_, start.plan)}, start, cooling), isBetter);
    }

    std::vector<Individual> annealOnEachThread(const AnnealingStart& start, const Individual& like,
                                               const Cooling& cooling) {
        const std::uint64_t seed = random_();
        std::vector<Individual> results(threads_);
        parallelFor(threads_, threads_, [&](int index) {
            Random own(seed, index);
            results[index] = educate(start, like, cooling, own);
        });
        return results;
    }

    /// `like` is a whole plan that resembles what `plan` will become.
    [[nodiscard]] Individual educate(AnnealingStart start, const Individual& like, const Cooling& cooling,
                                     Random& random) const {
        start.links = links();
        Annealed annealed = anneal(scorer_.calibratedOn(like.plan), start, cooling, monitor_, random);
        Individual result = judged(std::move(annealed.best));
        if (result.fitness.excess > 0 && !problem_.day() && !isWeek() && !result.plan.hasLocks()) {
            result = cutWithinLimit(result.plan);
        }
        result.penalties = annealed.penalties;
        return result;
    }

    Plan startOf(const FleetTrial& trial) {
        if (trial.fromDistricts && !monitor_.mustStop()) {
            return inDistricts(scorer_, trial.plan, trial.fleet, random_, monitor_.stopToken());
        }
        // In a mixed fleet, a whole trip may suit no other vehicle. A week is dealt out when it is annealed.
        return isWeek()                   ? trial.plan
               : problem_.typeCount() > 1 ? dealToFewer(scorer_, trial.plan, trial.fleet)
                                          : DayPlan(scorer_, trial.plan, scorer_.emptyTally(), trial.fleet).toPlan();
    }
    /// Spends a share of the budget on one plan, with all threads, and offers the result to the monitor.
    Individual annealWhole(const FleetTrial& trial) {
        const Plan first = startOf(trial);
        const double ofRelinking = trial.fromDistricts ? kDistrictsHeat : trial.rough ? 1 : kContinuingHeat;
        const Cooling cooling{heat_.at(links_        ? ofRelinking
                                       : trial.rough ? 1
                                                     : kRedealtHeat),
                              heat_.cold, left().times(trial.share)};
        Individual best;
        if ((links_ || problem_.placeCount() > kMostPlacesAnnealedWhole) &&
            regionCount(problem_, first, threads_) > 1) {
            best = annealInRegions(scorer_, links(), first, cooling, threads_, monitor_, random_);
        } else {
            const AnnealingStart start{.plan = first, .fleet = isWeek() ? trial.fleet : 0};
            best = judged(cutOverloads(problem_, first));
            best = monitor_.mustStop() ? best : std::ranges::min(annealOnEachThread(start, best, cooling), isBetter);
        }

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
    Heat heat_;
    std::optional<NearLinks> links_;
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
