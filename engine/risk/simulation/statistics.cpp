#include "engine/risk/simulation/statistics.h"

#include <boost/math/distributions/students_t.hpp>

#include <cmath>
#include <numeric>

namespace scarp {
namespace {

struct DayMoments {
    double mean;
    double sd;
    Interval meanInterval;
};

template <class ValueOn> DayMoments momentsOf(int days, ValueOn valueOn) {
    // Sums are taken around the first value, so that equal days give exactly that value and no spread.
    const double origin = valueOn(0);
    double sum = 0;
    double squares = 0;
    for (int day = 0; day < days; ++day) {
        const double offset = valueOn(day) - origin;
        sum += offset;
        squares += offset * offset;
    }
    const double mean = origin + sum / days;
    const int freedom = std::max(1, days - 1);
    const double sd = std::sqrt(std::max(0.0, squares - sum * sum / days) / freedom);
    const double margin = quantile(boost::math::students_t(freedom), 0.975) * sd / std::sqrt(days);
    return {mean, sd, {mean - margin, mean + margin}};
}

/// Wilson's interval, which stays honest when an event was seen never or always.
Interval shareInterval(double share, int days) {
    constexpr double kZ = 1.959963984540054;
    const double pull = kZ * kZ / days;
    const double centre = (share + pull / 2) / (1 + pull);
    const double margin = kZ * std::sqrt((share * (1 - share) + pull / 4) / days) / (1 + pull);
    return {std::clamp(centre - margin, 0.0, share), std::clamp(centre + margin, share, 1.0)};
}

void findPercentiles(Simulation& simulation) {
    std::vector<double> costs(simulation.days.size());
    std::ranges::transform(simulation.days, costs.begin(), &Simulation::Day::cost);
    const auto days = std::ssize(costs);
    const auto median = costs.begin() + (days - 1) / 2;
    const auto high = costs.begin() + (days * 95 + 99) / 100 - 1;
    std::nth_element(costs.begin(), high, costs.end());
    std::nth_element(costs.begin(), median, high);
    simulation.medianCost = *median;
    simulation.percentile95Cost = *high;
    // The percentile's own day makes up the rest where 5% is not a whole number of days.
    const double beyond =
        std::accumulate(high, costs.end(), 0.0, [&](double sum, double cost) { return sum + (cost - *high); });
    simulation.worst5PercentMeanCost = *high + beyond / (0.05 * static_cast<double>(days));
}

} // namespace

void summariseDays(Simulation& simulation, int plannedTrips) {
    const std::vector<Simulation::Day>& days = simulation.days;
    const DayMoments cost = momentsOf(sizeOf(days), [&](int day) { return days[day].cost; });
    const DayMoments trips = momentsOf(sizeOf(days), [&](int day) {
        return plannedTrips + days[day].extraMoves + days[day].chosen - days[day].skipped;
    });
    const auto daysWithMoves = std::ranges::count_if(days, [](const auto& day) { return day.extraMoves > 0; });
    const double share = static_cast<double>(daysWithMoves) / sizeOf(days);
    simulation.figures = {cost.mean, cost.sd, trips.mean, trips.sd, share};
    simulation.meanCostInterval = cost.meanInterval;
    simulation.meanTripsInterval = trips.meanInterval;
    simulation.extraTripInterval = shareInterval(share, sizeOf(days));
    findPercentiles(simulation);
}

Simulation::Finish summariseFinishes(std::vector<double> seconds, double overtimeShare) {
    const double mean = std::accumulate(seconds.begin(), seconds.end(), 0.0) / sizeOf(seconds);
    std::ranges::sort(seconds);
    const std::size_t tail = seconds.size() / 20;
    return {mean, seconds[tail], seconds[seconds.size() - 1 - tail], overtimeShare};
}

Decisions meanDecisions(const Simulation& simulation) {
    const std::vector<Simulation::Day>& days = simulation.days;
    return {momentsOf(sizeOf(days), [&](int day) { return days[day].chosen; }).mean,
            momentsOf(sizeOf(days), [&](int day) { return days[day].skipped; }).mean};
}
Difference costDifference(const Simulation& plan, const Simulation& reference) {
    const DayMoments difference =
        momentsOf(sizeOf(plan.days), [&](int day) { return plan.days[day].cost - reference.days.at(day).cost; });
    return {difference.mean, difference.meanInterval};
}

bool formulaDeparts(const RiskFigures& formula, const Simulation& simulation) {
    const auto departs = [](double predicted, double simulated, Interval interval, double matters) {
        // One and a half margins is three standard errors, so that chance alone rarely raises the warning.
        return std::abs(predicted - simulated) > std::max(matters, 0.75 * (interval.high - interval.low));
    };
    const RiskFigures& seen = simulation.figures;
    return departs(formula.meanCost, seen.meanCost, simulation.meanCostInterval, 0.005 * seen.meanCost) ||
           departs(formula.extraTripProbability, seen.extraTripProbability, simulation.extraTripInterval, 0.02);
}

} // namespace scarp
