#include "engine/search/fast/annealer.h"

#include "engine/search/core/split.h"
#include "engine/search/fast/adaptive_penalty.h"
#include "engine/search/fast/dispatcher.h"
#include "engine/search/fast/reconnector.h"
#include "engine/search/fast/repair.h"
#include "engine/search/fast/ruin_recreate.h"

#include <cassert>

namespace scarp {
namespace {

/// Between previews of the best plan. Each costs a full evaluation.
constexpr double kPreviewSeconds = 0.2;
/// At first, an overload of one whole vehicle costs as much as this many trips. Less lets the plan stray further.
constexpr double kTripsForOverload = 3;
/// How far each penalty may fall below its first value. Lower crosses more barriers, but takes longer to come back.
constexpr double kLowestOverloadShare = 0.05;
constexpr double kLowestExcessShare = 1e-3;
constexpr double kLowestLateShare = 0.02;
constexpr double kLowestTardyShare = 1e-3;
/// With a fixed number of crews, the price of a long day sharpens between these as the plan cools.
constexpr int kFewestSquarings = 2;
constexpr int kMostSquarings = 7;
constexpr double kShiftBeforeHaste = 100;
/// A region records the plan to go on from only this late in its turn, since each record costs a recount.
constexpr double kKeepLastFrom = 0.8;
/// What the running sums may be off by: in seconds, and as shares of the capacity, the value and the limit.
constexpr double kRoundingSeconds = 1e-7;
constexpr double kRoundingLoad = 1e-9;
constexpr double kRoundingValue = 1e-10;
constexpr double kRoundingExcess = 1e-4;
/// Reconnections make the large changes, which need more heat than moving a few tasks does.
constexpr double kReconnectionHeat = 2;

/// Long trips gain more from reconnections. Their sweeps have fewer ruins, so that all sweeps take about as long.
struct SweepSize {
    static constexpr int kMostRuins = 50;
    /// Reconnections for each ruin grow with the square of the tasks in a trip, between two bounds.
    static constexpr double kGrowth = 0.012;
    static constexpr double kFewestForRuin = 1.5;
    static constexpr double kMostForRuin = 50;
    /// This many reconnections take about as long as one ruin.
    static constexpr double kAsLongAsRuin = 15;

    explicit SweepSize(double meanTrip) {
        const double reconnectionsPerRuin = std::clamp(kGrowth * meanTrip * meanTrip, kFewestForRuin, kMostForRuin);
        ruins =
            static_cast<int>(kMostRuins / (1 - kFewestForRuin / kAsLongAsRuin + reconnectionsPerRuin / kAsLongAsRuin));
        reconnections = static_cast<int>(ruins * reconnectionsPerRuin);
    }

    int ruins;
    int reconnections;
};

double meanTripCost(const WorkingPlan& plan) {
    double cost = 1;
    for (int trip = 0; trip < plan.tripCount(); ++trip) {
        cost += plan.trip(trip).score.linear / std::max(1, plan.tripCount() - 1);
    }
    return cost;
}

std::vector<TaskIndex> unlockedTasks(const WorkingPlan& plan) {
    std::vector<TaskIndex> tasks;
    for (TaskIndex task = 0; task < plan.problem().taskCount(); ++task) {
        if (const int trip = plan.placeOf(task).trip; trip < 0 || !plan.trip(trip).locked) {
            tasks.push_back(task);
        }
    }
    return tasks;
}

/// What a second of travel costs; 0 without a working day.
double costOfSecond(const Problem& problem) {
    return problem.day() ? 1 / problem.day()->pace : 0;
}

/// Where each has its price, one idle vehicle is kept ready.
int fleetFor(const Problem& problem, const AnnealingStart& start) {
    const int fleet = start.fleet > 0 ? start.fleet : start.plan.roundCount();
    if (!problem.day() || !problem.day()->pricesVehicles || fleet > start.plan.roundCount()) {
        return fleet;
    }
    const Quota spare = start.spare ? *start.spare : Quota(problem, start.plan);
    for (int type = 0; type < problem.typeCount(); ++type) {
        if (spare.allowsAnother(type)) {
            return fleet + 1;
        }
    }
    return fleet;
}

double meanCapacity(const Problem& problem, const Plan& plan) {
    double sum = 0;
    for (const Round& round : plan.rounds) {
        sum += problem.ofType(round.type).capacity();
    }
    return problem.typeCount() > 1 && !plan.empty() ? sum / plan.roundCount() : problem.capacity();
}
class Annealer {
public:
    /// Where risk is priced, trips seldom reach the capacity. Their penalty must not fall for that, since a trip
    /// that is sure to overflow has no variance and would look attractive.
    Annealer(const Scorer& scorer, const AnnealingStart& start, Random& random)
        : scorer_(scorer), random_(random), plan_(scorer, start.plan, start.background.value_or(scorer.emptyTally()),
                                                  fleetFor(scorer.problem(), start), start.spare),
          seeds_(unlockedTasks(plan_)), ruin_(plan_, random), reconnector_(plan_, random), dispatcher_(plan_, random),
          types_(plan_, random),
          size_(static_cast<double>(scorer.problem().taskCount()) / std::max(1, start.plan.tripCount())),
          overloadPenalty_(kTripsForOverload * meanTripCost(plan_) / meanCapacity(scorer.problem(), start.plan),
                           scorer.dependsOnRisk() ? 1 : kLowestOverloadShare, start.penalties.overload),
          excessPenalty_(meanTripCost(plan_) / scorer.limitScale(), kLowestExcessShare, start.penalties.excess),
          latePenalty_(costOfSecond(scorer.problem()), kLowestLateShare, start.penalties.lateness),
          tardyPenalty_(costOfSecond(scorer.problem()), kLowestTardyShare, start.penalties.tardiness),
          typicalChange_(plan_.roster() != nullptr ? typicalChange(scorer.problem()) : 0) {
        // Tasks that fit nowhere overload a trip for now, since a trip once opened is hard to close again.
        plan_.setPenalties(penalties());
        ruin_.insertMissing();
        if (plan_.roster() != nullptr) {
            plan_.renewOutlooks();
        }
        keepIfBest();
    }

    [[nodiscard]] bool canMove() const { return !seeds_.empty(); }

    void sweep(double temperature, double progress) {

        squarings_ = kFewestSquarings + static_cast<int>(progress * (kMostSquarings - kFewestSquarings + 1));
        const auto threshold = [&] { return -temperature * std::log(1 - random_.uniform()); };
        plan_.setPenalties(penalties());
        plan_.recount();
        int withinCapacity = 0;
        int withinLimit = 0;
        int withinShift = 0;
        int withinDeadlines = 0;
        const bool hasDays = plan_.roster() != nullptr;
        for (int step = 0; step < size_.ruins; ++step) {
            const TaskIndex seed = drawTask();
            if (hasDays) {
                if (dispatcher_.tryStep(seed, kReconnectionHeat * threshold())) {
                    keepIfBest();
                }
                dispatcher_.placeEmptyTrip(seed);
                withinShift += isLate() ? 0 : 1;
                withinDeadlines += plan_.roster()->tardiness() > kRoundingSeconds ? 0 : 1;
            }
            if (plan_.isMixed() && types_.tryStep(seed, threshold())) {
                keepIfBest();
            }
            if (ruin_.tryStep(seed, threshold())) {
                keepIfBest();
            }
            withinCapacity += overloaded() ? 0 : 1;
            withinLimit += scorer_.excess(plan_.tally()) > 0 ? 0 : 1;
        }
        for (int step = 0; step < size_.reconnections; ++step) {
            if (const TaskIndex seed = drawTask(); reconnector_.tryStep(seed, kReconnectionHeat * threshold())) {
                keepIfBest();
            }
        }
        assert(plan_.consistent());
        overloadPenalty_.update(withinCapacity, size_.ruins);
        excessPenalty_.update(withinLimit, size_.ruins);
        if (hasDays) {
            plan_.renewOutlooks();
            latePenalty_.update(withinShift, size_.ruins);
            // While all days are late, the penalty acts as cold. Unchecked, it would quench a fleet that is just
            // enough.
            const double highest = costOfSecond(scorer_.problem()) * (1 + std::pow(typicalChange_ / temperature, 2));
            // A long day must be worse than any strain or tardiness that it could spare.
            latePenalty_.keepUnder(
                highest * (scorer_.problem().day()->crews || plan_.roster()->hasDeadlines() ? kShiftBeforeHaste : 1));
            tardyPenalty_.update(withinDeadlines, size_.ruins);
            tardyPenalty_.keepUnder(highest);
        }
    }

    void keepAsLast() {
        settle();
        if (plan_.tally().overload == 0 && standing().excess <= best_.excess &&
            standing().tardiness <= best_.tardiness && standing().surplusVehicles <= best_.surplusVehicles) {
            result_.last = plan_.toPlan();
        }
    }

    /// Empty while every plan met was overloaded.
    [[nodiscard]] const Plan& best() const { return result_.best; }
    [[nodiscard]] Annealed finish() {
        if (result_.best.empty()) {
            const Plan plan = plan_.toPlan();
            const bool keepsTrips =
                plan_.roster() != nullptr || plan_.isMixed() || sizeOf(seeds_) < scorer_.problem().taskCount();
            result_.best = result_.last =
                keepsTrips ? cutOverloads(scorer_.problem(), plan) : split(scorer_, giantTour(plan));
        }
        result_.penalties = penalties();
        return std::move(result_);
    }
    [[nodiscard]] Fitness bestInUserUnits() const {
        Fitness fitness = best_;
        fitness.value /= scorer_.problem().costScale();
        return fitness;
    }

private:
    [[nodiscard]] TaskIndex drawTask() { return seeds_[random_.below(sizeOf(seeds_))]; }
    [[nodiscard]] Penalties penalties() const {
        return {overloadPenalty_.value(), excessPenalty_.value(), latePenalty_.value(), tardyPenalty_.value(),
                squarings_};
    }
    [[nodiscard]] bool isLate() const { return plan_.roster()->lateness() > kRoundingSeconds; }
    [[nodiscard]] Fitness standing() const {
        Fitness now{scorer_.excess(plan_.tally()), plan_.value(), 0, plan_.surplus()};
        if (const Roster* roster = plan_.roster()) {
            const DayRules& rules = *scorer_.problem().day();
            now.excess +=
                isLate() ? scorer_.limitScale() * roster->lateness() / std::min(rules.shift, limits::kSeconds) : 0;
            now.vehicles = rules.pricesVehicles || rules.crews || scorer_.goal().objective.crews.keep > 0
                               ? 0
                               : roster->vehiclesUsed();
            if (rules.crews || roster->hasDeadlines()) {
                now.setTimes(roster->tardiness(), rules.deadlinesAttainable, rules.crews ? roster->longestDay() : 0);
            }
        }
        return now;
    }
    /// Makes standing() exact.
    void settle() {
        if (plan_.roster() != nullptr) {
            plan_.renewOutlooks();
        }
        plan_.recount();
    }
    [[nodiscard]] bool overloaded() const {
        return plan_.tally().overload > kRoundingLoad * scorer_.problem().capacity();
    }

    void keepIfBest() {
        const Fitness now = standing();
        const bool leads = std::pair(now.rank(), now.value) <
                           std::pair(best_.rank(), best_.value * (1 - std::copysign(kRoundingValue, best_.value)));
        // The running tally has rounding errors, so it only says when a recount is worth while.
        if (overloaded() || (!leads && now.excess >= best_.excess) ||
            now.excess > best_.excess + kRoundingExcess * scorer_.limitScale()) {
            return;
        }
        settle();
        if (plan_.tally().overload == 0 && standing() < best_) {
            best_ = standing();
            result_.best = result_.last = plan_.toPlan();
        }
    }

    const Scorer& scorer_;
    Random& random_;
    WorkingPlan plan_;
    std::vector<TaskIndex> seeds_;
    RuinRecreate ruin_;
    Reconnector reconnector_;
    Dispatcher dispatcher_;
    TypeChooser types_;
    SweepSize size_;
    AdaptivePenalty overloadPenalty_;
    AdaptivePenalty excessPenalty_;
    AdaptivePenalty latePenalty_;
    AdaptivePenalty tardyPenalty_;
    double typicalChange_;

    int squarings_ = kFewestSquarings;
    Fitness best_{kNoCeiling, kNoCeiling};
    Annealed result_;
};

} // namespace

double typicalChange(const Problem& problem) {
    // A few neighbours say what a small change costs. More would measure the size of the town.
    constexpr int kNeighbours = 3;
    // Where all travel is free, a temperature must still be above 0.
    constexpr double kLeast = 0.5;
    double sum = 0;
    for (TaskIndex task = 0; task < problem.taskCount(); ++task) {
        const std::vector<TaskIndex>& near = problem.task(task).near;
        const int count = std::min(kNeighbours, sizeOf(near));
        for (int rank = 0; rank < count; ++rank) {
            const Arc one = forwardArc(task);
            const Arc other = forwardArc(near[rank]);
            Cost least = Problem::kBarred;
            for (int type = 0; type < problem.typeCount(); ++type) {
                const Problem& own = problem.ofType(type);
                least = std::min(least, Cost{own.travel(one, other)} + own.travel(reverseOf(one), reverseOf(other)));
            }
            sum += least < Problem::kBarred ? static_cast<double>(least) / (2.0 * count) : 0;
        }
    }
    return std::max(sum / problem.taskCount(), kLeast);
}

Annealed anneal(const Scorer& scorer, const AnnealingStart& start, const Cooling& cooling, Monitor& monitor,
                Random& random) {
    const Stopwatch stopwatch;
    Annealer annealer(scorer, start, random);
    double nextPreview = kPreviewSeconds;
    for (int sweeps = 0; annealer.canMove() && !monitor.mustStop(); ++sweeps) {
        const double seconds = stopwatch.seconds();
        const double progress = (cooling.allowance.inSeconds ? seconds : sweeps) / cooling.allowance.amount;
        if (!(progress < 1)) {
            break;
        }
        annealer.sweep(cooling.temperatureAt(progress), progress);
        monitor.countIteration();
        if (monitor.reachesTarget(annealer.bestInUserUnits())) {
            break;
        }
        if (start.background && progress > kKeepLastFrom) {
            annealer.keepAsLast();
        } else if (!start.background && seconds > nextPreview && !annealer.best().empty()) {
            monitor.preview(annealer.best(), scorer.fitness(annealer.best()));
            nextPreview = seconds + kPreviewSeconds;
        }
    }
    return annealer.finish();
}

} // namespace scarp
