#include "engine/risk/forecast.h"

#include "engine/risk/move_count.h"

#include <cmath>

namespace scarp {
namespace {

struct TripProfile {
    std::vector<RiskStep> steps;
    double load = 0;
    double variance = 0;
};

struct DayFactor {
    double factor;
    double weight;
};

TripProfile profileOf(const Problem& problem, const Trip& trip, const DemandModel& demand) {
    TripProfile profile;
    const std::vector<Distance> detours = tripDetours(problem, trip);
    profile.steps.reserve(trip.size());
    for (std::size_t position = 0; position < trip.size(); ++position) {
        const Task& task = problem.task(taskOf(trip[position]));
        profile.steps.push_back({task.demand, demand.variance(task), detours[position]});
        profile.load += task.demand;
        profile.variance += profile.steps.back().variance;
    }
    return profile;
}

/// A trip's overflow chance climbs from 0 to 1 over a narrow range of the factor, which Gauss-Hermite nodes would
/// step over. The midpoint rule converges exponentially once its spacing is below the narrowest such range.
std::vector<DayFactor> dayFactors(double dayCv, const std::vector<TripProfile>& trips) {
    if (dayCv == 0) {
        return {{1, 1}};
    }
    double spacing = 0.5;
    for (const TripProfile& trip : trips) {
        if (trip.steps.size() > 1 && trip.load > 0) {
            spacing = std::min(spacing, 0.7 * std::sqrt(trip.variance) / trip.load / dayCv);
        }
    }
    spacing = std::max(spacing, 0.004);
    const int half = static_cast<int>(kSafeDeviations / spacing);
    std::vector<DayFactor> days;
    double total = 0;
    for (int node = -half; node < half; ++node) {
        const double z = (node + 0.5) * spacing;
        if (const double factor = 1 + dayCv * z; factor > 0) {
            days.push_back({factor, std::exp(-z * z / 2)});
            total += days.back().weight;
        }
    }
    for (DayFactor& day : days) {
        day.weight /= total;
    }
    return days;
}

TripRisk riskBelow(double threshold, const TripProfile& trip, Formula formula) {
    const auto chance = [threshold](double load, double variance) {
        const double room = threshold - load;
        if (room * room >= kSafeDeviations * kSafeDeviations * variance) {
            return room >= 0 ? 0.0 : 1.0;
        }
        return 0.5 * std::erfc(room / std::sqrt(2 * variance));
    };
    auto step = trip.steps.rbegin();
    return tripRisk(formula, sizeOf(trip.steps), trip.load, trip.variance, chance, [&] { return *step++; });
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
    for (const Trip& trip : plan) {
        trips.push_back(profileOf(problem, trip, demand));
    }
    Forecast result;
    result.cost = problem.inUserUnits(planCost(problem, plan));
    result.overflowProbability.resize(plan.size());
    Mixture extraCost;
    Mixture extraTrips;
    for (const auto [factor, weight] : dayFactors(demand.dayCv, trips)) {
        TripRisk sum;
        double tripsVariance = 0;
        double anyOverflow = 0;
        MoveCount moves(m);
        for (std::size_t trip = 0; trip < trips.size(); ++trip) {
            const TripRisk risk = riskBelow(demand.overflowThreshold(problem) / factor, trips[trip], formula);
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
    result.figures.meanTrips = sizeOf(plan) + extraTrips.mean();
    result.figures.sdTrips = extraTrips.sd();
    return result;
}

} // namespace scarp
