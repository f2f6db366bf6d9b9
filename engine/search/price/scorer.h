#pragma once

#include "engine/risk/formulas/move_count.h"
#include "engine/risk/formulas/overflow_table.h"
#include "engine/rules/fitness.h"

#include <cmath>
#include <memory>

namespace scarp {

/// What a search minimises.
struct Goal {
    Objective objective;
    DemandModel demand;
    Formula formula = Formula::anyTask;
};

/// The sums over a trip, or a part of one.
struct Totals {
    /// Travel and service, without unloading.
    Cost cost = 0;
    double load = 0;
    double variance = 0;
    int tasks = 0;
};

/// A trip's share of the objective, as parts that add over trips. In internal cost units.
struct TripScore {
    double linear = 0;
    /// The objective adds the square root of the sum of these.
    double spread = 0;
    /// What the trip uses of the limit.
    double exposure = 0;
    /// Load beyond the capacity.
    double overload = 0;
    /// The mean cost of an extra depot move, if Scorer::overflowsAnywhere(). It does not add.
    double detour = 0;
};

/// The sum of a plan's trip scores.
struct Tally : TripScore {
    MoveCount moves;

    void add(const TripScore& trip) {
        addScaled(trip, 1);
        if (moves.tracked()) {
            moves.addTrip(trip.exposure);
        }
    }
    void remove(const TripScore& trip) {
        addScaled(trip, -1);
        if (moves.tracked()) {
            moves.removeTrip(trip.exposure);
        }
    }
    [[nodiscard]] double value() const { return spread > 0 ? linear + std::sqrt(spread) : linear; }

private:
    void addScaled(const TripScore& trip, double sign) {
        linear += sign * trip.linear;
        spread += sign * trip.spread;
        exposure += sign * trip.exposure;
        overload += sign * trip.overload;
    }
};

/// On average, for the problem's own type of vehicle.
[[nodiscard]] double tasksInFullTrip(const Problem& problem);
/// On average, for a plan that may lack some tasks.
[[nodiscard]] double tasksInTrip(const Problem& problem, const Plan& plan);

/// The cost of a typical small change to a plan, which is the unit of all temperatures.
[[nodiscard]] double typicalChange(const Problem& problem);

/// Prices trips for any objective, fast enough for the search's inner loops.
///
/// It reads the normal tail from a table and, under factors, ignores the covariance between trips. So whole
/// plans are judged by fitness(), which uses the reported formulas, and calibratedOn() closes the gap.
class Scorer {
public:
    /// The problem must outlive the scorer.
    Scorer(const Problem& problem, const Goal& goal);

    /// The scorer of one type of vehicle. Trips are priced by that of their own, and whole plans by the fleet's.
    [[nodiscard]] const Scorer& ofType(int type) const {
        return type > 0 && !otherTypes_.empty() ? otherTypes_[type - 1] : *this;
    }
    /// The same scorer for a part of the problem.
    [[nodiscard]] Scorer forRegion(const Problem& region) const;
    /// A scorer whose spread and limit agree with fitness() on this plan.
    [[nodiscard]] Scorer calibratedOn(const Plan& plan) const;
    /// A scorer that takes the limited figure to be `factor` times larger.
    [[nodiscard]] Scorer stricter(double factor) const;

    [[nodiscard]] const Problem& problem() const { return *problem_; }
    [[nodiscard]] const Goal& goal() const { return goal_; }
    [[nodiscard]] bool dependsOnRisk() const { return dependsOnRisk_; }
    [[nodiscard]] bool hasLimit() const { return goal_.objective.limit != Objective::Limit::none; }
    /// Whether the factors are so wide that much of a trip, and not only its end, decides what an overflow costs.
    [[nodiscard]] bool overflowsAnywhere() const { return table_ != nullptr; }
    [[nodiscard]] double variance(Arc arc) const { return variance_[taskOf(arc)]; }

    /// Adds a task to the totals, and `travel` to the cost.
    void extend(Totals& totals, Arc arc, Distance travel) const {
        totals.cost += travel + problem_->serviceCost(arc);
        totals.load += problem_->demand(arc);
        totals.variance += variance(arc);
        ++totals.tasks;
    }
    [[nodiscard]] double overload(double load) const { return std::max(0.0, load - loadLimit_); }

    /// The score as if the trip could not overflow: a lower bound on each part of the real one.
    [[nodiscard]] TripScore scoreWithoutRisk(const Totals& trip) const {
        return {trip.tasks > 0 ? static_cast<double>(trip.cost) + perTrip_ : 0, 0, 0, overload(trip.load)};
    }

    /// The score as if every overflow of the trip cost this detour.
    [[nodiscard]] TripScore scoreWithDetour(const Totals& trip, double detour) const {
        TripScore result = scoreWithoutRisk(trip);
        if (table_) [[unlikely]] {
            addWideRisk(table_->at(trip.load, trip.variance), detour, detour * detour, result);
            return result;
        }
        const double p = overflowChance(trip.load, trip.variance);
        addRisk({p, p * detour, (p - p * p) * detour * detour}, result);
        return result;
    }

    /// Each call of arcBack() gives one more of the trip's arcs, from the last. Only those that matter are asked for.
    template <class ArcBack> [[nodiscard]] TripScore score(const Totals& trip, ArcBack arcBack) const {
        TripScore result = scoreWithoutRisk(trip);
        if (table_ && trip.tasks > 1) [[unlikely]] {
            scoreWide(trip, arcBack, result);
        } else if (dependsOnRisk_ && trip.tasks > 1 && !isSafe(trip.load, trip.variance)) {
            Arc later = arcBack();
            const auto stepBack = [&] {
                const Arc arc = std::exchange(later, arcBack());
                return RiskStep{problem_->demand(arc), variance(arc), problem_->detour(later, arc)};
            };
            const auto chance = [this](double load, double variance) { return overflowChance(load, variance); };
            addRisk(tripRisk(formula_, trip.tasks, trip.load, trip.variance, chance, stepBack), result);
        }
        return result;
    }
    [[nodiscard]] Totals totals(std::span<const Arc> arcs) const;
    [[nodiscard]] TripScore score(const Trip& trip) const;

    [[nodiscard]] Tally emptyTally() const;
    [[nodiscard]] Tally tally(const Plan& plan) const;
    /// How far a plan is outside the limit, on a scale that keeps growing where a probability would level off.
    [[nodiscard]] double excess(const Tally& tally) const {
        return hasLimit() ? std::max(0.0, limitUse(tally) - limitBound_) : 0;
    }

    /// The size of an excess that matters about as much as one more trip.
    [[nodiscard]] double limitScale() const { return limitScale_; }

    /// The true fitness, in the user's units.
    [[nodiscard]] Fitness fitness(const Plan& plan) const;

private:
    /// Walks back until little chance is left, and looks at the detour once for each step in the load.
    template <class ArcBack>
    [[gnu::noinline]] void scoreWide(const Totals& trip, ArcBack& arcBack, TripScore& result) const {
        // Finer steps, and a longer walk, are truer and slower.
        constexpr double kLoadStep = 0.02;
        constexpr double kChanceLeft = 0.03;
        const OverflowTable::Entry whole = table_->at(trip.load, trip.variance);
        double load = trip.load;
        double variance = trip.variance;
        double left = whole.moves;
        double mean = 0;
        double square = 0;
        Arc earlier = arcBack();
        for (int tasks = trip.tasks; left > 0;) {
            Arc later = earlier;
            for (const double until = load - kLoadStep * threshold_; load > until && tasks > 1; --tasks) {
                later = std::exchange(earlier, arcBack());
                load -= problem_->demand(later);
                variance -= this->variance(later);
            }
            const double before = tasks == 1 || formula_ == Formula::lastTask ? 0 : table_->at(load, variance).moves;
            const double rest = before > kChanceLeft * whole.moves ? before : 0;
            const double share = std::exchange(left, rest) - rest;
            const double detour = problem_->detour(earlier, later);
            mean += share * detour;
            square += share * detour * detour;
        }
        if (whole.moves > 0) {
            addWideRisk(whole, mean / whole.moves, square / whole.moves, result);
        }
    }
    void addWideRisk(OverflowTable::Entry load, double detour, double detourSquare, TripScore& score) const {
        const double moves = formula_ == Formula::everyMove ? load.moves : load.chance;
        // A second move on the same day adds twice the product of both to the square.
        const double pairs = 2 * (moves - load.chance) - moves * moves;
        addRisk({load.chance, moves * detour, std::max(0.0, moves * detourSquare + pairs * detour * detour), moves,
                 std::max(0.0, moves + pairs)},
                score);
        score.detour = detour;
    }

    [[nodiscard]] bool isSafe(double load, double variance) const {
        const double room = threshold_ - load;
        return room >= 0 && isCertain(room, goal_.demand.varianceOverDays(load, variance), safeSquared_);
    }
    [[nodiscard]] double overflowChance(double load, double variance) const {
        return chanceOfExceeding(threshold_ - load, goal_.demand.varianceOverDays(load, variance), safeSquared_, tail_);
    }

    void addRisk(const TripRisk& risk, TripScore& score) const {
        score.linear += perExtraCost_ * risk.meanExtraCost + perOverflow_ * risk.meanMoves;
        score.spread = perCostVariance_ * risk.extraCostVariance + perTripVariance_ * risk.movesVariance;
        if (hasLimit()) {
            score.exposure = exposure(risk);
        }
    }
    [[nodiscard]] double exposure(const TripRisk& risk) const;
    [[nodiscard]] double limitUse(const Tally& tally) const;
    [[nodiscard]] double onLimitScale(double figure) const;
    void bind(const Problem& problem);
    void resetCalibration();
    void shareCalibration();

    const Problem* problem_ = nullptr;
    Goal goal_;
    std::vector<Scorer> otherTypes_;
    std::vector<double> variance_;
    TabulatedTail tail_;
    std::shared_ptr<const OverflowTable> table_;
    bool dependsOnRisk_;
    Formula formula_;
    double loadLimit_;
    double threshold_;

    double safeSquared_ = 0;
    double perTrip_;
    double perExtraCost_;
    double perOverflow_ = 0;
    double perCostVariance_ = 0;
    double perTripVariance_ = 0;
    double limitBound_ = 0;
    double limitFactor_ = 1;
    double limitScale_ = 1;
};

} // namespace scarp
