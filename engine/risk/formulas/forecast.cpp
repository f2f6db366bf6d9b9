#include "engine/risk/formulas/forecast.h"

#include "engine/model/plan/overlap.h"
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

/// Adds the pay for overtime to the figures, as if it were independent of the extra moves.
void addCrews(const Problem& problem, const Plan& plan, const DemandModel& demand, Forecast& result) {
    double variance = result.figures.sdCost * result.figures.sdCost;
    for (const Round& round : plan.rounds) {
        const Problem& own = problem.ofType(round.type);
        const DayRules& rules = *own.day();
        const FinishingTime finish(own, round.trips, demand);
        result.crews.vehicles.push_back(
            {rules.clockAfter(finish.planned()), finish.chanceAfter(rules.shiftLimit()), finish.summary()});
        if (const double premium = rules.overtimePremium / problem.costScale(); premium > 0) {
            const auto [over, square] = finish.momentsAfter(rules.shift);
            const double ofOvertime = premium * premium * std::max(0.0, square - over * over);
            result.figures.meanCost += premium * over;
            result.sdOfExtras = std::hypot(result.sdOfExtras, std::sqrt(ofOvertime));
            // A day with overtime also has more wages at the usual rate.
            const double withWages = square + (rules.shift - finish.momentsAfter(0).first) * over;
            variance += ofOvertime + 2 * premium * own.vehicle().costOfSecond / problem.costScale() * withWages;
        }
    }
    result.figures.sdCost = std::sqrt(std::max(0.0, variance));
    const Overlap overlap = overlapOf(problem, plan);
    result.crews.overlap = static_cast<double>(overlap.sharedVisits) / std::max(1, overlap.junctions);
    result.crews.sharedStreets = static_cast<double>(overlap.sharedStreets) / std::max(1, overlap.streets);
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

/// Of several risks, each with its weight.
template <class Parts, class RiskOf> TripRisk mixtureOf(const Parts& parts, RiskOf riskOf) {
    double overflow = 0;
    Mixture cost;
    Mixture moves;
    for (const auto& part : parts) {
        const TripRisk& risk = riskOf(part);
        overflow += part.weight * risk.overflowProbability;
        cost.add(part.weight, risk.meanExtraCost, risk.extraCostVariance);
        moves.add(part.weight, risk.meanMoves, risk.movesVariance);
    }
    return {std::min(1.0, overflow), cost.mean(), cost.variance(), moves.mean(), moves.variance()};
}

/// Given the day's factor, rounds are independent. Given their own too, so are their trips.
class PlanRisk {
public:
    PlanRisk(const FactorGrid& grid, Formula formula, int m)
        : grid_(grid), formula_(formula), blank_(m > 0 ? MoveCount(m) : MoveCount()), days_(grid.days.size()),
          withTimes_(days_), countsOfDays_(m > 0 ? days_.size() : 0, blank_) {}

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

    /// After addRound(), where time has a cost: the round again, with what its handling and its pace add.
    void addTimes(std::span<const TripProfile> trips, double seconds, const DemandModel& demand) {
        const Problem& problem = trips.front().problem;
        const double perSecond = problem.vehicle().costOfSecond;
        for (std::size_t product = 0; product < round_.size(); ++product) {
            const double factor = grid_.products[product].factor;
            const double perUnit = perSecond * problem.vehicle().secondsPerUnit;
            TripRisk& risk = round_[product];
            const double ofMove = risk.meanMoves > 0 ? risk.meanExtraCost / risk.meanMoves : 0;
            double wages = perSecond * seconds;
            for (const TripProfile& trip : trips) {
                const double sd = factor * std::sqrt(trip.variance);
                const double withMove =
                    sd > 0 ? ofMove * normalDensity((problem.capacity() - factor * trip.load) / sd) : 0;
                wages += perUnit * trip.load * (factor - 1);
                risk.meanExtraCost += perUnit * trip.load * (factor - 1);
                risk.extraCostVariance += perUnit * sd * (perUnit * sd + 2 * withMove);
            }
            risk.extraCostVariance += std::pow(demand.paceCv * wages, 2);
        }
        for (std::size_t day = 0; day < days_.size(); ++day) {
            addIndependent(withTimes_[day], mixed(grid_.days[day].rounds));
        }
    }

    [[nodiscard]] TripRisk total(bool withTimes = false) const {
        return mixtureOf(grid_.days, [&](const FactorGrid::Day& day) {
            return (withTimes ? withTimes_ : days_)[&day - grid_.days.data()];
        });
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
        return mixtureOf(nodes, [this](FactorGrid::Node node) { return round_[node.product]; });
    }

    const FactorGrid& grid_;

    Formula formula_;
    MoveCount blank_;
    std::vector<TripRisk> days_;
    std::vector<TripRisk> withTimes_;
    std::vector<MoveCount> countsOfDays_;
    /// For each product of the factors.
    std::vector<TripRisk> round_;
    std::vector<MoveCount> countsOfRound_;
};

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
    const bool timesVary =
        (demand.paceCv > 0 || problem.vehicle().secondsPerUnit > 0) &&
        std::ranges::any_of(trips, [](const TripProfile& trip) { return trip.problem.vehicle().costOfSecond > 0; });
    for (const Round& round : plan.rounds) {
        const Problem& own = problem.ofType(round.type);
        const auto ofRound = std::span(trips).subspan(result.overflowProbability.size(), round.trips.size());
        risk.addRound(ofRound, demand.overflowThreshold(own), result.overflowProbability);
        if (timesVary) {
            risk.addTimes(ofRound, daySeconds(own, round.trips), demand);
        }
    }
    const TripRisk total = risk.total(timesVary);
    result.sdOfExtras = std::sqrt(risk.total().extraCostVariance) / problem.costScale();
    result.cost = problem.inUserUnits(planCost(problem, plan));
    result.figures = {result.cost + total.meanExtraCost / problem.costScale(),
                      std::sqrt(total.extraCostVariance) / problem.costScale(), sizeOf(trips) + total.meanMoves,
                      std::sqrt(total.movesVariance), total.overflowProbability};
    result.manyExtraTripsProbability = risk.chanceOfManyMoves();
    if (problem.day()) {
        addCrews(problem, plan, demand, result);
    }
    return result;
}

void addWeekday(Forecast& week, Forecast day, double share) {
    RiskFigures& all = week.figures;
    const RiskFigures& own = day.figures;
    all = {all.meanCost + own.meanCost, std::hypot(all.sdCost, own.sdCost), all.meanTrips + own.meanTrips,
           std::hypot(all.sdTrips, own.sdTrips), 1 - (1 - all.extraTripProbability) * (1 - own.extraTripProbability)};
    week.cost += day.cost;
    week.overflowProbability.insert(week.overflowProbability.end(), day.overflowProbability.begin(),
                                    day.overflowProbability.end());
    week.sdOfExtras = std::hypot(week.sdOfExtras, day.sdOfExtras);
    week.crews.vehicles.insert(week.crews.vehicles.end(), day.crews.vehicles.begin(), day.crews.vehicles.end());
    week.crews.overlap += share * day.crews.overlap;
    week.crews.sharedStreets += share * day.crews.sharedStreets;
    week.weekdays.push_back(std::move(day));
}

} // namespace

Forecast forecast(const Problem& problem, const Plan& plan, const DemandModel& demand, Formula formula, int m) {
    assert(std::ranges::is_sorted(plan.rounds, {}, &Round::day));
    const bool isWeek = problem.week() != nullptr && !plan.empty();
    Forecast all = isWeek ? Forecast() : forecastDay(problem, plan, demand, formula, m);
    for (const Plan& day : isWeek ? plan.days() : std::vector<Plan>()) {
        addWeekday(all, forecastDay(problem, day, demand, formula, m), 1.0 * day.roundCount() / plan.roundCount());
    }
    Mixture lengths;
    for (const CrewForecast::Vehicle& vehicle : all.crews.vehicles) {
        lengths.add(1.0 / plan.roundCount(), vehicle.seconds - all.crews.vehicles.front().seconds, 0);
    }
    all.crews.spread = std::sqrt(lengths.variance());
    return all;
}

} // namespace scarp
