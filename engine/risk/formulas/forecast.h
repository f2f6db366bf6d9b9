#pragma once

#include "engine/day/summary.h"
#include "engine/model/plan/plan.h"
#include "engine/risk/demand/demand.h"
#include "engine/risk/formulas/trip_risk.h"

namespace scarp {

/// The statistics of a plan's random cost H, in the user's units, and its random number of trips T.
struct RiskFigures {
    double meanCost = 0;
    double sdCost = 0;
    double meanTrips = 0;
    double sdTrips = 0;
    double extraTripProbability = 0;
};

/// What the formulas say about the vehicles of a plan with a working day.
struct CrewForecast {
    struct Vehicle {
        /// With expected quantities and no overflow, and with any break.
        double seconds = 0;
        double overtimeChance = 0;
        Summary planned;
    };

    std::vector<Vehicle> vehicles;
    /// The standard deviation of the days' lengths, in seconds.
    double spread = 0;
    /// Further vehicles at a junction, for each junction that is served: 0 if no areas touch.
    double overlap = 0;
    /// The same for named streets.
    double sharedStreets = 0;
};

/// What the formulas say about a plan.
struct Forecast {
    /// The cost h when nothing overflows, in the user's units.
    double cost = 0;
    RiskFigures figures;
    /// P{T > t + m}.
    double manyExtraTripsProbability = 0;
    /// For each trip.
    std::vector<double> overflowProbability;
    /// Empty without a working day.
    CrewForecast crews;
    /// The part of the cost's deviation that comes from extra moves and overtime. Objectives weigh and limit only this,
    /// since no plan avoids the rest, which comes from handling and the pace.
    double sdOfExtras = 0;
    /// For a week, each day that has work. The days are independent, and the objective is the sum of theirs.
    std::vector<Forecast> weekdays;
};

/// Applies the formulas. They are integrated over the day's and the rounds' factors, so that the figures include
/// the covariance between trips. Given those, loads are taken as normal, which only approximates the other laws.
[[nodiscard]] Forecast forecast(const Problem& problem, const Plan& plan, const DemandModel& demand, Formula formula,
                                int m = 0);

} // namespace scarp
