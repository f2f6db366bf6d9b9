#include "ui/drawing/figure_tables.h"

#include "engine/files/text.h"
#include "engine/risk/statistics.h"
#include "ui/drawing/own_names.h"

namespace scarp {

FigureTable FigureTables::risk(const Wording& words, const PlanReport& report) {
    const Simulation& simulation = report.simulation;
    const RiskFigures& seen = simulation.figures;
    const RiskFigures& formula = report.forecast.figures;
    const auto between = [](const QString& symbol, const QString& low, const QString& high) {
        return tr("%1. With 95% confidence, the true value lies between %2 and %3.").arg(symbol, low, high);
    };
    const Interval& cost = simulation.meanCostInterval;
    const Interval& chance = simulation.extraTripInterval;
    const Interval& trips = simulation.meanTripsInterval;
    FigureTable table{
        {QString(), tr("Simulated"), tr("Formula")},
        {{tr("Days with extra move"),
          {Wording::percent(seen.extraTripProbability), Wording::percent(formula.extraTripProbability)},
          between(tr("The chance of an extra depot move, P{T > t}"), Wording::percent(chance.low),
                  Wording::percent(chance.high))},
         {tr("Mean cost"),
          {words.cost(seen.meanCost), words.cost(formula.meanCost)},
          between(tr("Mean H"), words.cost(cost.low), words.cost(cost.high))},
         {tr("Spread of cost"),
          {words.cost(seen.sdCost), words.cost(formula.sdCost)},
          tr("σH, the standard deviation")},
         {tr("Median cost"), {words.cost(simulation.medianCost), {}}, tr("Half of all days cost no more than this")},
         {tr("95th percentile"),
          {words.cost(simulation.percentile95Cost), {}},
          tr("19 days in 20 cost no more than this")},
         {tr("Worst 5% of days"),
          {words.cost(simulation.worst5PercentMeanCost), {}},
          tr("The mean cost of the worst day in 20")},
         {tr("Mean trips"),
          {Wording::number(seen.meanTrips), Wording::number(formula.meanTrips)},
          between(tr("Mean T, with extra depot moves; σT is %1").arg(Wording::number(seen.sdTrips)),
                  Wording::number(trips.low), Wording::number(trips.high))}}};
    if (report.levels) {
        const Decisions decisions = meanDecisions(simulation);
        table.rows.push_back({tr("Unloadings chosen"),
                              {Wording::number(decisions.chosen), {}},
                              tr("Added by a level, on an average day")});
        table.rows.push_back({tr("Unloadings skipped"),
                              {Wording::number(decisions.skipped), {}},
                              tr("Planned, but left out by a level, on an average day")});
    }
    if (const CrewForecast& crews = report.forecast.crews; !crews.vehicles.empty()) {
        table.rows.push_back({tr("Days with overtime"),
                              {Wording::percent(simulation.overtimeShare), {}},
                              tr("The share of days on which any vehicle passes its shift")});
        table.rows.push_back({tr("Spread of working days"),
                              {{}, Wording::duration(crews.spread)},
                              tr("The standard deviation of the vehicles' planned days")});
        table.rows.push_back({tr("Overlap of areas"),
                              {{}, Wording::percent(crews.overlap)},
                              tr("Further vehicles that serve at a junction, for each junction")});
    }
    addTotals(table, words, report);
    if (words.week()) {
        table.rows.front().title = tr("Weeks with extra move");
        table.rows.insert(table.rows.begin(), {tr("Vehicles, busiest day"),
                                               {{}, Wording::number(report.plan.vehicleCount())},
                                               tr("All other figures are for a whole week")});
    }
    return table;
}

FigureTable FigureTables::trips(const Wording& words, const Instance& instance, const PlanReport& report) {
    const Problem& problem = instance.problem();
    FigureTable table{{tr("Trip"), tr("Tasks"), tr("Cost"), tr("Full"), tr("Overflows")}, {}};
    if (problem.day()) {
        table.header << tr("Time") << tr("Vehicle");
    }
    for (int index = 0; index < report.plan.tripCount(); ++index) {
        const Trip& trip = report.plan.trip(index);
        QStringList cells{Wording::number(sizeOf(trip)), words.cost(problem.inUserUnits(report.legs[index].cost)),
                          Wording::percent(tripLoad(problem, trip) / instance.capacityFor(report.plan, index)),
                          Wording::percent(report.simulation.overflowShare[index])};
        if (problem.day()) {
            cells << Wording::duration(report.legs[index].seconds)
                  << withVehicleName(QString::number(report.plan.vehicleNumber(report.plan.placeOf(index).round)),
                                     instance, report.plan.roundOf(index));
        }
        table.rows.push_back({withTripName(QString::number(index + 1), instance, report.plan, index), cells});
    }
    return table;
}

QStringList FigureTables::cautions(const PlanReport& report) {
    QStringList lines;
    const auto numbers = [](const std::vector<int>& indices) {
        QStringList all;
        std::ranges::transform(indices, std::back_inserter(all), [](int index) { return QString::number(index + 1); });
        return QString::fromStdString(listed(all));
    };
    const PlanFaults& faults = report.faults;
    if (!faults.missing.empty()) {
        lines.append(tr("Tasks in no trip: %1.").arg(Wording::number(sizeOf(faults.missing))));
    }
    if (!faults.overloadedTrips.empty()) {
        lines.append(tr("Overloaded trips: %1.").arg(numbers(faults.overloadedTrips)));
    }
    if (!faults.lateVehicles.empty()) {
        lines.append(tr("Vehicles whose day is longer than the shift: %1.").arg(numbers(faults.lateVehicles)));
    }
    if (!report.meetsLimit() && faults.lateVehicles.empty()) {
        lines.append(tr("Outside the limit: %1.").arg(Wording::phrase(missedLimit(report))));
    }
    if (faults.overloadedTrips.empty() && formulaDeparts(report.forecast.figures, report.asPlanned())) {
        lines.append(tr(
            "The formula only approximates this demand, and parts from the simulation. Trust the simulated figures."));
    }
    if (const std::optional<Phrase> notice = yieldedLimit(report)) {
        lines.append(tr("Note: %1.").arg(Wording::phrase(*notice)));
    }
    if (report.search && report.search->stopped) {
        lines.append(tr("The search was stopped early, so a better plan may exist."));
    }
    return lines;
}

} // namespace scarp
