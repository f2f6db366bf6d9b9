#include "engine/risk/formulas/forecast.h"

#include "engine/model/plan/quota.h"
#include "engine/model/plan/tidiness.h"
#include "engine/risk/demand/factor_grid.h"
#include "engine/risk/formulas/finishing_time.h"
#include "engine/risk/formulas/move_count.h"
#include "engine/risk/formulas/trip_profile.h"

#include <algorithm>
#include <cassert>
#include <cmath>

namespace scarp {
namespace {

/// Of the factors' nodes, in standard deviations. It bounds the work where trips hardly vary by themselves.
constexpr double kFinestSpacing = 0.004;

void addPriorities(const Problem& problem, const Round& round, CrewForecast& crews) {
    const std::vector<double> ends = taskEnds(problem, round.trips);
    auto end = ends.begin();
    for (const Arc arc : giantTour(round)) {
        if (const int priority = problem.task(taskOf(arc)).priority; priority >= 0) {
            crews.doneAfter[priority] = std::max(crews.doneAfter[priority], problem.day()->clockAfter(*end));
        }
        ++end;
    }
    crews.tardiness += tardinessOf(problem, round.trips);
}

/// Adds the pay for overtime to the figures, as if it were independent of the rest.
CrewForecast forecastCrews(const Problem& problem, const Plan& plan, const DemandModel& demand, RiskFigures& figures) {
    const DayRules& rules = *problem.day();
    const std::vector<Round>& days = plan.rounds;
    CrewForecast crews{.doneAfter = std::vector<double>(rules.priorities.size())};
    double mean = 0;
    double idleSeconds = 0;
    for (const Round& day : days) {
        const Problem& own = problem.ofType(day.type);
        const double shift = own.day()->shiftLimit();
        const FinishingTime finish(own, day.trips, demand);
        crews.vehicles.push_back({rules.clockAfter(finish.planned()), finish.chanceAfter(shift)});
        crews.lateness += std::max(0.0, finish.planned() / shift - 1);
        mean += crews.vehicles.back().seconds / sizeOf(days);
        idleSeconds += finish.planned();
        for (const Arc arc : giantTour(day)) {
            idleSeconds -= own.task(taskOf(arc)).seconds;
        }
        if (const double premium = own.day()->overtimePremium / problem.costScale(); premium > 0) {
            const auto [over, square] = finish.momentsAfter(shift);
            figures.meanCost += premium * over;
            figures.sdCost = std::hypot(figures.sdCost, premium * std::sqrt(std::max(0.0, square - over * over)));
        }
        if (!rules.priorities.empty()) {
            addPriorities(own, day, crews);
        }
    }
    for (const CrewForecast::Vehicle& vehicle : crews.vehicles) {
        crews.spread += (vehicle.seconds - mean) * (vehicle.seconds - mean) / sizeOf(days);
    }
    crews.spread = std::sqrt(crews.spread);
    crews.spreadCost = crews.spread / rules.pace / problem.costScale();
    const Overlap overlap = overlapOf(problem, plan);
    crews.overlap = static_cast<double>(overlap.sharedVisits) / std::max(1, overlap.junctions);
    crews.sharedStreets = static_cast<double>(overlap.sharedStreets) / std::max(1, overlap.streets);
    const double usualTask = rules.usualTaskLength / problem.costScale();
    crews.overlapCost = overlap.sharedVisits * usualTask;
    crews.sharedStreetsCost = overlap.sharedStreets * usualTask;
    crews.strayCost = strayTasks(problem, plan) * usualTask;
    crews.idleCost = rules.costsTime ? 0 : idleSeconds / rules.pace / problem.costScale();
    return crews;
}

Fitness standingOf(const Problem& problem, const Plan& plan, const CrewForecast& crews) {
    Fitness standing{.surplusVehicles = surplusVehicles(problem, plan)};
    for (int round = 0; problem.typeCount() > 1 && round < plan.roundCount(); ++round) {
        standing.excess += canDrive(problem, plan.rounds[round]) ? 0 : problem.taskCount();
    }
    if (const std::optional<DayRules>& rules = problem.day(); rules && !plan.empty()) {
        standing.vehicles = rules->pricesVehicles || rules->crews ? 0 : plan.roundCount();
        standing.setTimes(crews.tardiness, rules->deadlinesAttainable,
                          rules->crews ? std::ranges::max(crews.vehicles, {}, &CrewForecast::Vehicle::seconds).seconds
                                       : 0);
    }
    return standing;
}
/// The law of total variance, over a factor.
class Mixture {
public:
    void add(double weight, double mean, double variance) {
        mean_ += weight * mean;
        meanSquare_ += weight * (variance + mean * mean);
    }
    [[nodiscard]] double mean() const { return mean_; }
    [[nodiscard]] double variance() const { return std::max(0.0, meanSquare_ - mean_ * mean_); }

private:
    double mean_ = 0;
    double meanSquare_ = 0;
};

/// Adds the risk of a trip or a round that is independent of the others. `overflowProbability` is that of any of them.
void addIndependent(TripRisk& sum, const TripRisk& risk) {
    sum.overflowProbability += (1 - sum.overflowProbability) * risk.overflowProbability;
    sum.meanExtraCost += risk.meanExtraCost;
    sum.extraCostVariance += risk.extraCostVariance;
    sum.meanMoves += risk.meanMoves;
    sum.movesVariance += risk.movesVariance;
}

class RiskMixture {
public:
    void add(double weight, const TripRisk& risk) {
        overflow_ += weight * risk.overflowProbability;
        cost_.add(weight, risk.meanExtraCost, risk.extraCostVariance);
        moves_.add(weight, risk.meanMoves, risk.movesVariance);
    }
    [[nodiscard]] TripRisk risk() const {
        return {std::min(1.0, overflow_), cost_.mean(), cost_.variance(), moves_.mean(), moves_.variance()};
    }

private:
    double overflow_ = 0;
    Mixture cost_;
    Mixture moves_;
};

/// Given the day's factor, rounds are independent. Given their own too, so are their trips.
class PlanRisk {
public:
    PlanRisk(const FactorGrid& grid, Formula formula, int m)
        : grid_(grid), formula_(formula), blank_(m > 0 ? MoveCount(m) : MoveCount()), days_(grid.days.size()),
          countsOfDays_(m > 0 ? days_.size() : 0, blank_) {}

    /// Appends each trip's chance of an overflow.
    void addRound(std::span<const TripProfile> trips, double threshold, std::vector<double>& overflows) {
        round_.assign(grid_.products.size(), {});
        countsOfRound_.assign(blank_.tracked() ? round_.size() : 0, blank_);
        for (const TripProfile& trip : trips) {
            double& overflow = overflows.emplace_back();
            for (std::size_t product = 0; product < round_.size(); ++product) {
                const TripRisk risk = trip.riskBelow(threshold / grid_.products[product].factor, formula_);
                overflow += grid_.products[product].weight * risk.overflowProbability;
                addIndependent(round_[product], risk);
                if (blank_.tracked()) {
                    countsOfRound_[product].addTrip(risk.overflowProbability, risk.meanMoves);
                }
            }
        }
        for (std::size_t day = 0; day < days_.size(); ++day) {
            const std::vector<FactorGrid::Node>& nodes = grid_.days[day].rounds;
            addIndependent(days_[day], nodes.size() == 1 ? round_[nodes.front().product] : mixed(nodes));
            if (blank_.tracked()) {
                countsOfDays_[day].addMixture(nodes, countsOfRound_);
            }
        }
    }

    [[nodiscard]] TripRisk total() const {
        RiskMixture all;
        for (std::size_t day = 0; day < days_.size(); ++day) {
            all.add(grid_.days[day].weight, days_[day]);
        }
        return all.risk();
    }

    /// Of more than m.
    [[nodiscard]] double chanceOfManyMoves() const {
        double chance = blank_.tracked() ? 0 : total().overflowProbability;
        for (std::size_t day = 0; day < countsOfDays_.size(); ++day) {
            chance += grid_.days[day].weight * std::max(0.0, 1 - countsOfDays_[day].chanceOfAtMost());
        }
        return chance;
    }

private:
    [[nodiscard]] TripRisk mixed(const std::vector<FactorGrid::Node>& nodes) const {
        RiskMixture mixture;
        for (const auto& [product, weight] : nodes) {
            mixture.add(weight, round_[product]);
        }
        return mixture.risk();
    }

    const FactorGrid& grid_;

    Formula formula_;
    MoveCount blank_;
    std::vector<TripRisk> days_;
    std::vector<MoveCount> countsOfDays_;
    /// For each product of the factors.
    std::vector<TripRisk> round_;
    std::vector<MoveCount> countsOfRound_;
};

} // namespace

namespace {

Forecast forecastDay(const Problem& problem, const Plan& plan, const DemandModel& demand, Formula formula, int m) {
    std::vector<TripProfile> trips;
    double narrowest = 1;
    for (const Round& round : plan.rounds) {
        for (const Trip& trip : round.trips) {
            narrowest = std::min(narrowest,
                                 trips.emplace_back(problem.ofType(round.type), trip, demand).relativeSpread(formula));
        }
    }
    const std::shared_ptr<const FactorGrid> grid = factorGrid(demand, narrowest, kFinestSpacing);
    Forecast result;
    PlanRisk risk(*grid, formula, m);
    for (const Round& round : plan.rounds) {
        risk.addRound(std::span(trips).subspan(result.overflowProbability.size(), round.trips.size()),
                      demand.overflowThreshold(problem.ofType(round.type)), result.overflowProbability);
    }
    const TripRisk total = risk.total();
    result.cost = problem.inUserUnits(planCost(problem, plan));
    result.figures = {result.cost + total.meanExtraCost / problem.costScale(),
                      std::sqrt(total.extraCostVariance) / problem.costScale(), sizeOf(trips) + total.meanMoves,
                      std::sqrt(total.movesVariance), total.overflowProbability};
    result.manyExtraTripsProbability = risk.chanceOfManyMoves();
    if (problem.day()) {
        result.crews = forecastCrews(problem, plan, demand, result.figures);
    }
    result.standing = standingOf(problem, plan, result.crews);
    return result;
}
void addCrews(CrewForecast& week, const CrewForecast& day, double share) {
    week.vehicles.insert(week.vehicles.end(), day.vehicles.begin(), day.vehicles.end());
    week.lateness += day.lateness;
    week.tardiness += day.tardiness;
    week.doneAfter.resize(day.doneAfter.size());
    std::ranges::transform(week.doneAfter, day.doneAfter, week.doneAfter.begin(),
                           [](double one, double other) { return std::max(one, other); });
    week.overlap += share * day.overlap;
    week.sharedStreets += share * day.sharedStreets;
}

void addWeekday(Forecast& week, Forecast day, double share) {
    RiskFigures& all = week.figures;
    const RiskFigures& own = day.figures;
    all = {all.meanCost + own.meanCost, std::hypot(all.sdCost, own.sdCost), all.meanTrips + own.meanTrips,
           std::hypot(all.sdTrips, own.sdTrips), 1 - (1 - all.extraTripProbability) * (1 - own.extraTripProbability)};
    week.cost += day.cost;
    week.overflowProbability.insert(week.overflowProbability.end(), day.overflowProbability.begin(),
                                    day.overflowProbability.end());
    addCrews(week.crews, day.crews, share);
    week.standing.surplusVehicles = std::max(week.standing.surplusVehicles, day.standing.surplusVehicles);
    week.standing.tardiness += day.standing.tardiness;
    week.standing.haste = std::max(week.standing.haste, day.standing.haste);
    week.weekdays.push_back(std::move(day));
}

} // namespace

Forecast forecast(const Problem& problem, const Plan& plan, const DemandModel& demand, Formula formula, int m) {
    if (problem.week() == nullptr || plan.empty()) {
        return forecastDay(problem, plan, demand, formula, m);
    }
    assert(std::ranges::is_sorted(plan.rounds, {}, &Round::day));
    Forecast week;
    for (int day = 0; day <= plan.rounds.back().day; ++day) {
        if (const Plan own = plan.onDay(day); !own.empty()) {
            addWeekday(week, forecastDay(problem, own, demand, formula, m), 1.0 * own.roundCount() / plan.roundCount());
        }
    }
    Mixture lengths;
    for (const CrewForecast::Vehicle& vehicle : week.crews.vehicles) {
        lengths.add(1.0 / plan.roundCount(), vehicle.seconds, 0);
    }
    week.crews.spread = std::sqrt(lengths.variance());
    const std::optional<DayRules>& rules = problem.day();
    week.standing.vehicles = rules && (rules->pricesVehicles || rules->crews) ? 0 : plan.vehicleCount();
    return week;
}

} // namespace scarp
