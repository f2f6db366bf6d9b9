#include "engine/search/price/scorer.h"

#include "engine/rules/quota.h"

#include <numbers>

namespace scarp {
namespace {

using Limit = Objective::Limit;
using Term = Objective::Term;

/// Chances are dropped beyond this many standard deviations. A square root magnifies a tiny one, and a limit may
/// be tiny itself.
double safeDeviations(const Objective& objective) {
    if (objective.limit != Limit::none) {
        return kSafeDeviations;
    }
    const bool rooted = objective.k > 0 && (objective.term == Term::sdCost || objective.term == Term::sdTrips);
    return rooted ? 6.5 : 5;
}

double ratioOr1(double exact, double approximate) {
    return exact > 0 && approximate > 0 ? std::clamp(exact / approximate, 0.05, 20.0) : 1;
}

} // namespace

double tasksInFullTrip(const Problem& problem) {
    double demand = 0;
    for (TaskIndex task = 0; task < problem.taskCount(); ++task) {
        demand += problem.task(task).demand;
    }
    return problem.taskCount() * problem.capacity() / std::max(demand, problem.capacity());
}
double tasksInTrip(const Problem& problem, const Plan& plan) {
    return static_cast<double>(problem.week() != nullptr ? sizeOf(giantTour(plan)) : problem.taskCount()) /
           std::max(1, plan.tripCount());
}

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

Scorer::Scorer(const Problem& problem, const Goal& goal)
    : goal_(goal), dependsOnRisk_(goal.objective.dependsOnRisk()), formula_(goal.formula),
      loadLimit_(problem.loadLimit()), threshold_(goal.demand.overflowThreshold(problem)),
      perTrip_(problem.unloadCost() + (problem.day() ? 0 : problem.vehicle().fixedCost)),
      perExtraCost_(goal.objective.base == Objective::Base::meanCost ? 1 : 0) {
    bind(problem);
    const Objective& objective = goal.objective;
    safeSquared_ = std::pow(safeDeviations(objective), 2);
    const double costPerTrip = objective.k * problem.costScale();
    if (objective.term == Term::meanTrips) {
        perTrip_ += costPerTrip;
        perOverflow_ = costPerTrip;
    }
    if (dependsOnRisk_ && OverflowTable::isNeededFor(goal.demand, tasksInFullTrip(problem))) {
        table_ = OverflowTable::of(goal.demand, threshold_);
    }
    resetCalibration();
    limitBound_ = objective.limit == Limit::tripOverflow ? 0 : onLimitScale(objective.bound());
    limitScale_ = std::max(1e-6, objective.limit == Limit::sdCost ? limitBound_ : std::min(1.0, objective.epsilon));
    for (int type = 1; type < problem.typeCount(); ++type) {
        otherTypes_.emplace_back(problem.ofType(type), goal);
    }
}

void Scorer::resetCalibration() {
    const Objective& objective = goal_.objective;
    const double costPerTrip = objective.k * problem_->costScale();
    perCostVariance_ = objective.term == Term::sdCost ? objective.k * objective.k : 0;
    perTripVariance_ = objective.term == Term::sdTrips ? costPerTrip * costPerTrip : 0;
    limitFactor_ = 1;
    shareCalibration();
}

void Scorer::shareCalibration() {
    for (Scorer& other : otherTypes_) {
        other.perCostVariance_ = perCostVariance_;
        other.perTripVariance_ = perTripVariance_;
        other.limitFactor_ = limitFactor_;
    }
}
void Scorer::bind(const Problem& problem) {
    problem_ = &problem;
    variance_.assign(problem.taskCount() + 1, 0);
    for (TaskIndex task = 0; task < problem.taskCount(); ++task) {
        variance_[task] = goal_.demand.variance(problem.task(task));
    }
}

Scorer Scorer::forRegion(const Problem& region) const {
    Scorer scorer = *this;
    scorer.bind(region);
    for (int type = 1; type < region.typeCount(); ++type) {
        scorer.otherTypes_[type - 1].bind(region.ofType(type));
    }
    return scorer;
}

Scorer Scorer::calibratedOn(const Plan& plan) const {
    Scorer scorer = *this;
    scorer.resetCalibration();
    if (!goal_.demand.hasFactors() || (!hasLimit() && perCostVariance_ + perTripVariance_ == 0)) {
        return scorer;
    }
    const Objective& objective = goal_.objective;
    // Each day of a week has a spread and a limit of its own, and one shows the gap.
    const Plan day = plan.onDay(plan.empty() ? 0 : plan.rounds.front().day);
    const Forecast exact = forecast(*problem_, day, goal_.demand, formula_, objective.m);
    const Tally approximate = scorer.tally(day);
    const double term = objective.k * objective.termValue(exact) * problem_->costScale();
    scorer.perCostVariance_ *= ratioOr1(term * term, approximate.spread);
    scorer.perTripVariance_ *= ratioOr1(term * term, approximate.spread);
    if (hasLimit() && objective.limit != Limit::tripOverflow) {
        scorer.limitFactor_ = ratioOr1(onLimitScale(objective.limitedValue(exact)), scorer.limitUse(approximate));
    }
    scorer.shareCalibration();
    return scorer;
}

Scorer Scorer::stricter(double factor) const {
    Scorer scorer = *this;
    scorer.limitFactor_ *= factor;
    scorer.shareCalibration();
    return scorer;
}

Totals Scorer::totals(std::span<const Arc> arcs) const {
    Totals sum;
    Arc at = problem_->depot();
    for (const Arc arc : arcs) {
        extend(sum, arc, problem_->travel(at, arc));
        at = arc;
    }
    sum.cost += problem_->travel(at, problem_->depot());
    return sum;
}

TripScore Scorer::score(const Trip& trip) const {
    return score(totals(trip.arcs), [arc = trip.arcs.rbegin()]() mutable { return *arc++; });
}

Tally Scorer::emptyTally() const {
    Tally tally;
    if (goal_.objective.limit == Limit::manyExtraTrips) {
        tally.moves = MoveCount(goal_.objective.m);
    }
    return tally;
}

Tally Scorer::tally(const Plan& plan) const {
    Tally sum = emptyTally();
    for (const Round& round : plan.rounds) {
        for (const Trip& trip : round.trips) {
            sum.add(ofType(round.type).score(trip));
        }
    }
    return sum;
}

Fitness Scorer::fitness(const Plan& plan) const {
    const Objective& objective = goal_.objective;
    const auto isDrivable = [this](const Round& round) { return canDrive(*problem_, round); };
    if (!dependsOnRisk_ && !problem_->day() && problem_->week() == nullptr &&
        (otherTypes_.empty() || std::ranges::all_of(plan.rounds, isDrivable))) {
        return {.value = problem_->inUserUnits(planCost(*problem_, plan)),
                .surplusVehicles = surplusVehicles(*problem_, plan)};
    }
    return fitnessOf(*problem_, plan, objective, forecast(*problem_, plan, goal_.demand, formula_, objective.m));
}

double Scorer::exposure(const TripRisk& risk) const {
    // Only an overloaded trip is likelier to overflow than not, and its overload is priced already.
    const double p = std::min(risk.overflowProbability, 0.5);
    switch (goal_.objective.limit) {
    case Limit::extraTrip: return -std::log1p(-p);
    case Limit::manyExtraTrips: return p;
    case Limit::sdCost: return risk.extraCostVariance;
    case Limit::sdTrips: return p - p * p;
    case Limit::tripOverflow: return std::max(0.0, limitFactor_ * p - goal_.objective.bound());
    case Limit::none: break;
    }
    return 0;
}

double Scorer::limitUse(const Tally& tally) const {
    switch (goal_.objective.limit) {
    case Limit::extraTrip: return limitFactor_ * tally.exposure;
    case Limit::manyExtraTrips: return -limitFactor_ * std::log(std::max(1e-300, tally.moves.chanceOfAtMost()));
    case Limit::sdCost:
    case Limit::sdTrips: return limitFactor_ * std::sqrt(std::max(0.0, tally.exposure));
    case Limit::tripOverflow:
    case Limit::none: break;
    }
    return tally.exposure;
}

double Scorer::onLimitScale(double figure) const {
    switch (goal_.objective.limit) {
    case Limit::extraTrip:
    case Limit::manyExtraTrips: return figure < 1 ? -std::log1p(-figure) : 1e300;
    case Limit::sdCost: return figure * problem_->costScale();
    case Limit::sdTrips:
    case Limit::tripOverflow:
    case Limit::none: break;
    }
    return figure;
}

} // namespace scarp
