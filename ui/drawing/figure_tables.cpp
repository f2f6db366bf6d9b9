#include "ui/drawing/figure_tables.h"

#include "engine/risk/statistics.h"

namespace scarp {

FigureTable FigureTables::risk(const Network& network, const PlanReport& report) {
    const Wording words(network);
    const Simulation& simulation = report.simulation;
    const RiskFigures& seen = simulation.figures;
    const RiskFigures& formula = report.forecast.figures;
    const auto between = [](const QString& symbol, const QString& low, const QString& high) {
        return tr("%1. With 95% confidence, the true value lies between %2 and %3.").arg(symbol, low, high);
    };
    const Interval& cost = simulation.meanCostInterval;
    const Interval& chance = simulation.extraTripInterval;
    const Interval& trips = simulation.meanTripsInterval;
    return {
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
}

FigureTable FigureTables::trips(const Instance& instance, const PlanReport& report) {
    const Problem& problem = instance.problem();
    const Wording words(instance.network());
    FigureTable table{{tr("Trip"), tr("Tasks"), tr("Cost"), tr("Full"), tr("Overflows")}, {}};
    for (int index = 0; index < sizeOf(report.plan); ++index) {
        const Trip& trip = report.plan[index];
        const double load = tripLoad(problem, trip);
        const QString overflows = Wording::percent(report.simulation.overflowShare[index]);
        table.rows.push_back(
            {QString::number(index + 1),
             {Wording::number(sizeOf(trip)), words.cost(problem.inUserUnits(tripCost(problem, trip))),
              Wording::percent(load / problem.capacity()), overflows},
             tr("Expected load %1 of %2. It fills up early on %3 of simulated days (p; %4 by the formula).")
                 .arg(words.demand(load), words.demand(problem.capacity()), overflows,
                      Wording::percent(report.forecast.overflowProbability[index]))});
    }
    return table;
}

FigureTable FigureTables::comparison(const Network& network, const std::vector<const PlanReport*>& reports) {
    const Wording words(network);
    FigureTable table{{QString()}, {}};
    for (const PlanReport* report : reports) {
        table.header.append(Wording::planTitle(report->settings));
    }
    const auto addRow = [&](const QString& title, const QString& explanation,
                            const std::function<QString(double)>& format, double (*figure)(const PlanReport&)) {
        FigureTable::Row row{title, {}, explanation};
        const QString best =
            format(figure(*std::ranges::min(reports, {}, [&](const PlanReport* plan) { return figure(*plan); })));
        for (int plan = 0; plan < sizeOf(reports); ++plan) {
            row.cells.append(format(figure(*reports[plan])));
            if (row.cells.back() == best) {
                row.best.append(plan);
            }
        }
        table.rows.push_back(std::move(row));
    };
    const auto cost = [&](double value) { return words.cost(value); };
    addRow(tr("Planned cost"), tr("h, the cost when no vehicle fills up early"), cost,
           [](const PlanReport& plan) { return plan.forecast.cost; });
    addRow(tr("Trips"), tr("t"), Wording::number, [](const PlanReport& plan) { return 1.0 * sizeOf(plan.plan); });
    addRow(tr("Days with extra move"), tr("The chance of an extra depot move, P{T > t}"), Wording::percent,
           [](const PlanReport& plan) { return plan.simulation.figures.extraTripProbability; });
    addRow(tr("Mean cost"), tr("Mean H"), cost,
           [](const PlanReport& plan) { return plan.simulation.figures.meanCost; });

    FigureTable::Row differences{
        tr("Mean against %1").arg(table.header[1]),
        {QString()},
        tr("The difference in mean cost on the same simulated days, with its 95% confidence interval")};
    for (int plan = 1; plan < sizeOf(reports); ++plan) {
        const Difference difference = costDifference(reports[plan]->simulation, reports[0]->simulation);
        differences.cells.append(tr("%1 ± %2").arg(words.signedCost(difference.mean),
                                                   Wording::number(difference.interval.high - difference.mean)));
    }
    table.rows.push_back(std::move(differences));

    addRow(tr("Spread of cost"), tr("σH, the standard deviation"), cost,
           [](const PlanReport& plan) { return plan.simulation.figures.sdCost; });
    addRow(tr("Median cost"), tr("Half of all days cost no more than this"), cost,
           [](const PlanReport& plan) { return plan.simulation.medianCost; });
    addRow(tr("95th percentile"), tr("19 days in 20 cost no more than this"), cost,
           [](const PlanReport& plan) { return plan.simulation.percentile95Cost; });
    addRow(tr("Worst 5% of days"), tr("The mean cost of the worst day in 20"), cost,
           [](const PlanReport& plan) { return plan.simulation.worst5PercentMeanCost; });
    return table;
}

QStringList FigureTables::cautions(const PlanReport& report) {
    QStringList lines;
    if (!report.meetsLimit()) {
        lines.append(tr("Outside the limit: %1.").arg(Wording::phrase(missedLimit(report))));
    }
    if (formulaDeparts(report.forecast.figures, report.simulation)) {
        lines.append(tr(
            "The formula only approximates this demand, and parts from the simulation. Trust the simulated figures."));
    }
    if (report.search && report.search->stopped) {
        lines.append(tr("The search was stopped early, so a better plan may exist."));
    }
    return lines;
}

} // namespace scarp
