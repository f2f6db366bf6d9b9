#include "engine/search/annealer.h"

#include "engine/search/reconnector.h"
#include "engine/search/ruin_recreate.h"
#include "engine/search/split.h"

namespace scarp {
namespace {

constexpr double kPreviewSeconds = 0.2;
/// Reconnections make the large changes, which need more heat than moving a few tasks does.
constexpr double kReconnectionHeat = 2;

/// Long trips gain more from reconnections. Their sweeps have fewer ruins, so that all sweeps take about as long.
struct SweepSize {
    static constexpr int kMostRuins = 50;

    explicit SweepSize(double meanTrip) {
        const double reconnectionsPerRuin = std::clamp(0.012 * meanTrip * meanTrip, 1.5, 50.0);
        ruins = static_cast<int>(kMostRuins / (0.9 + reconnectionsPerRuin / 15));
        reconnections = static_cast<int>(ruins * reconnectionsPerRuin);
    }

    int ruins;
    int reconnections;
};

/// A penalty that rises while its constraint is broken more than 60% of the time, and otherwise falls.
class AdaptivePenalty {
public:
    AdaptivePenalty(double natural, double lowestShare, double learnt)
        : lowest_(natural * lowestShare), highest_(natural * 1e6), value_(learnt > 0 ? learnt : natural) {}

    [[nodiscard]] double value() const { return value_; }
    /// A faster change makes the search swing between the two sides of the constraint.
    void update(int stepsWithin, int steps) {
        value_ = std::clamp(value_ * std::exp(0.001 * (0.4 * steps - stepsWithin)), lowest_, highest_);
    }

private:
    double lowest_;
    double highest_;
    double value_;
};

double meanTripCost(const WorkingPlan& plan) {
    double cost = 1;
    for (int trip = 0; trip < plan.tripCount(); ++trip) {
        cost += plan.trip(trip).score.linear / (plan.tripCount() - 1);
    }
    return cost;
}

class Annealer {
public:
    /// Where risk is priced, trips seldom reach the capacity. Their penalty must not fall for that, since a trip
    /// that is sure to overflow has no variance and would look attractive.
    Annealer(const Scorer& scorer, const AnnealingStart& start, Random& random)
        : scorer_(scorer), random_(random), plan_(scorer, start.plan, start.background.value_or(scorer.emptyTally())),
          ruin_(plan_, random), reconnector_(plan_, random),
          size_(static_cast<double>(scorer.problem().taskCount()) / sizeOf(start.plan)),
          overloadPenalty_(3 * meanTripCost(plan_) / scorer.problem().capacity(), scorer.dependsOnRisk() ? 1 : 0.05,
                           start.penalties.overload),
          excessPenalty_(meanTripCost(plan_) / scorer.limitScale(), 1e-3, start.penalties.excess) {
        // Tasks that fit nowhere overload a trip for now, since a trip once opened is hard to close again.
        plan_.setPenalties(penalties());
        ruin_.insertMissing();
        keepIfBest();
    }

    void sweep(double temperature) {
        const auto threshold = [&] { return -temperature * std::log(1 - random_.uniform()); };
        plan_.setPenalties(penalties());
        plan_.recount();
        int withinCapacity = 0;
        int withinLimit = 0;
        for (int step = 0; step < size_.ruins; ++step) {
            if (const TaskIndex seed = drawTask(); ruin_.tryStep(seed, threshold())) {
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
        overloadPenalty_.update(withinCapacity, size_.ruins);
        excessPenalty_.update(withinLimit, size_.ruins);
    }

    void keepAsLast() {
        plan_.recount();
        if (plan_.tally().overload == 0 && standing().excess <= best_.excess) {
            result_.last = plan_.toPlan();
        }
    }

    /// Empty while every plan met was overloaded.
    [[nodiscard]] const Plan& best() const { return result_.best; }
    [[nodiscard]] Annealed finish() {
        if (result_.best.empty()) {
            result_.best = result_.last = split(scorer_, giantTour(plan_.toPlan()));
        }
        result_.penalties = penalties();
        return std::move(result_);
    }
    [[nodiscard]] Fitness bestInUserUnits() const {
        return {best_.excess, best_.value / scorer_.problem().costScale()};
    }

private:
    [[nodiscard]] TaskIndex drawTask() { return random_.below(scorer_.problem().taskCount()); }
    [[nodiscard]] Penalties penalties() const { return {overloadPenalty_.value(), excessPenalty_.value()}; }
    [[nodiscard]] Fitness standing() const { return {scorer_.excess(plan_.tally()), plan_.tally().value()}; }
    [[nodiscard]] bool overloaded() const { return plan_.tally().overload > 1e-9 * scorer_.problem().capacity(); }

    void keepIfBest() {
        const Fitness now = standing();
        // The running tally has rounding errors, so it only says when a recount is worth while.
        if (overloaded() || (now.value >= best_.value * (1 - 1e-10) && now.excess >= best_.excess) ||
            now.excess > best_.excess + 1e-4 * scorer_.limitScale()) {
            return;
        }
        plan_.recount();
        if (plan_.tally().overload == 0 && standing() < best_) {
            best_ = standing();
            result_.best = result_.last = plan_.toPlan();
        }
    }

    const Scorer& scorer_;
    Random& random_;
    WorkingPlan plan_;
    RuinRecreate ruin_;
    Reconnector reconnector_;
    SweepSize size_;
    AdaptivePenalty overloadPenalty_;
    AdaptivePenalty excessPenalty_;
    Fitness best_{kNoCeiling, kNoCeiling};
    Annealed result_;
};

} // namespace

double typicalChange(const Problem& problem) {
    constexpr int kNeighbours = 3;
    double sum = 0;
    for (TaskIndex task = 0; task < problem.taskCount(); ++task) {
        const std::vector<TaskIndex>& near = problem.task(task).near;
        const int count = std::min(kNeighbours, sizeOf(near));
        for (int rank = 0; rank < count; ++rank) {
            const Arc one = forwardArc(task);
            const Arc other = forwardArc(near[rank]);
            sum += (problem.travel(one, other) + problem.travel(reverseOf(one), reverseOf(other))) / (2.0 * count);
        }
    }
    return std::max(sum / problem.taskCount(), 0.5);
}

Annealed anneal(const Scorer& scorer, const AnnealingStart& start, const Cooling& cooling, Monitor& monitor,
                Random& random) {
    const Stopwatch stopwatch;
    Annealer annealer(scorer, start, random);
    double nextPreview = kPreviewSeconds;
    for (int sweeps = 0; !monitor.mustStop(); ++sweeps) {
        const double seconds = stopwatch.seconds();
        const double progress = (cooling.allowance.inSeconds ? seconds : sweeps) / cooling.allowance.amount;
        if (!(progress < 1)) {
            break;
        }
        annealer.sweep(cooling.temperatureAt(progress));
        monitor.countIteration();
        if (monitor.reachesTarget(annealer.bestInUserUnits())) {
            break;
        }
        if (start.background && progress > 0.8) {
            annealer.keepAsLast();
        } else if (!start.background && seconds > nextPreview && !annealer.best().empty()) {
            monitor.preview(annealer.best(), scorer.fitness(annealer.best()));
            nextPreview = seconds + kPreviewSeconds;
        }
    }
    return annealer.finish();
}

} // namespace scarp
