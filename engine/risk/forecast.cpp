#include "engine/risk/forecast.h"

#include "engine/risk/finishing_time.h"
#include "engine/risk/move_count.h"
#include "engine/risk/trip_profile.h"

#include <cmath>

namespace scarp {
namespace {

/// Of the nodes of the day's factor, in standard deviations. It bounds the work where trips hardly vary by themselves.
constexpr double kFinestSpacing = 0.004;

CrewForecast forecastCrews(const Problem& problem, const Plan& plan, const DemandModel& demand) {
    const Problem::DayRules& rules = *problem.day();
    const std::vector<Round>& days = plan.rounds;
    CrewForecast crews;
    double mean = 0;
    for (const Round& day : days) {
        const FinishingTime finish(problem, day.trips, demand);
        crews.vehicles.push_back({finish.planned(), finish.chanceAfter(rules.shiftLimit())});
        crews.lateness += std::max(0.0, finish.planned() / rules.shiftLimit() - 1);
        mean += finish.planned() / sizeOf(days);
    }
    for (const CrewForecast::Vehicle& vehicle : crews.vehicles) {
        crews.spread += (vehicle.seconds - mean) * (vehicle.seconds - mean) / sizeOf(days);
    }
    crews.spread = std::sqrt(crews.spread);
    crews.spreadCost = crews.spread / rules.pace / problem.costScale();
    const Overlap overlap = overlapOf(problem, plan);
    crews.overlap = static_cast<double>(overlap.sharedVisits) / std::max(1, overlap.junctions);
    crews.overlapCost = overlap.sharedVisits * rules.usualTaskLength / problem.costScale();
    return crews;
}

/// The law of total variance, over the day's factor.
class Mixture {
public:
    void add(double weight, double mean, double variance) {
        mean_ += weight * mean;
        meanSquare_ += weight * (variance + mean * mean);
    }
    [[nodiscard]] double mean() const { return mean_; }
    [[nodiscard]] double sd() const { return std::sqrt(std::max(0.0, meanSquare_ - mean_ * mean_)); }

private:
    double mean_ = 0;
    double meanSquare_ = 0;
};

} // namespace

Forecast forecast(const Problem& problem, const Plan& plan, const DemandModel& demand, Formula formula, int m) {
    std::vector<TripProfile> trips;
    double narrowest = 1;
    for (const Trip& trip : plan.trips()) {
        narrowest = std::min(narrowest, trips.emplace_back(problem, trip, demand).relativeSpread());
    }
    Forecast result;
    result.cost = problem.inUserUnits(planCost(problem, plan));
    result.overflowProbability.resize(trips.size());
    Mixture extraCost;
    Mixture extraTrips;
    for (const auto [factor, weight] : dayFactors(demand.dayCv, narrowest, kFinestSpacing)) {
        TripRisk sum;
        double tripsVariance = 0;
        double anyOverflow = 0;
        MoveCount moves(m);
        for (std::size_t trip = 0; trip < trips.size(); ++trip) {
            const TripRisk risk = trips[trip].riskBelow(demand.overflowThreshold(problem) / factor, formula);
            const double p = risk.overflowProbability;
            sum.overflowProbability += p;
            sum.meanExtraCost += risk.meanExtraCost;
            sum.extraCostVariance += risk.extraCostVariance;
            tripsVariance += p - p * p;
            anyOverflow += (1 - anyOverflow) * p;
            moves.addTrip(p);
            result.overflowProbability[trip] += weight * p;
        }
        extraCost.add(weight, sum.meanExtraCost, sum.extraCostVariance);
        extraTrips.add(weight, sum.overflowProbability, tripsVariance);
        result.figures.extraTripProbability += weight * anyOverflow;
        result.manyExtraTripsProbability += weight * std::max(0.0, 1 - moves.chanceOfAtMost());
    }
    result.figures.meanCost = result.cost + extraCost.mean() / problem.costScale();
    result.figures.sdCost = extraCost.sd() / problem.costScale();
    result.figures.meanTrips = sizeOf(trips) + extraTrips.mean();
    result.figures.sdTrips = extraTrips.sd();
    if (problem.day()) {
        result.crews = forecastCrews(problem, plan, demand);
    }
    return result;
}

} // namespace scarp
