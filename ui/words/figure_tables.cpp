#include "ui/words/figure_tables.h"

#include "engine/files/text.h"
#include "engine/risk/simulation/statistics.h"
#include "ui/words/own_names.h"

namespace scarp {

Figure FigureTables::meanCost(const Wording& words) {
    return Figure::cost(words, (words.week() ? tr("%1, average week") : tr("%1, average day")).arg(words.costName()),
                        tr("Mean H, with extra moves"));
}

Figure FigureTables::badDayCost(const Wording& words) {
    return Figure::cost(words, (words.week() ? tr("%1, bad week") : tr("%1, bad day")).arg(words.costName()),
                        tr("It is passed only 1 time in 20. Rarer days than that can still lift the average above it"));
}

Figure FigureTables::spread(const Wording& words) {
    return Figure::cost(words, tr("%1, spread").arg(words.costName()), tr("σH, the standard deviation"));
}

Figure FigureTables::extraMoveShare(const Wording& words) {
    return Figure::share(words.week() ? tr("Weeks with extra move") : tr("Days with extra move"),
                         tr("The chance that any vehicle fills up early, P{T > t}"));
}

Figure FigureTables::overtimeShare(const Wording& words) {
    return Figure::share(words.week() ? tr("Weeks with overtime") : tr("Days with overtime"),
                         tr("The chance that any vehicle passes its shift"));
}

Figure FigureTables::crewHours(const Wording& words) {
    return {words.week() ? tr("Crew hours a week") : tr("Crew hours a day"),
            tr("The mean work of all crews, with extra moves and without breaks"), Wording::duration};
}

Figure FigureTables::moneyInYear(const Wording& words) {
    return Figure::money(
        words, tr("Money a year"),
        tr("For %1 working days, with extra moves and overtime").arg(Wording::number(words.daysInYear())));
}

FigureTable FigureTables::risk(const Wording& words, const PlanReport& report) {
    const Simulation& simulation = report.simulation;
    const RiskFigures& seen = simulation.figures;
    const RiskFigures& formula = report.forecast.figures;
    FigureTable table{{QString(), tr("Simulated"), tr("Formula")}, {}};
    const auto add = [&](const Figure& figure, std::optional<double> simulated, std::optional<double> computed = {},
                         const Interval* interval = nullptr) {
        const double scale = std::max(simulated.value_or(0), computed.value_or(0));
        const auto cell = [&](std::optional<double> value) { return value ? figure.format(*value, scale) : QString(); };
        if (simulated || computed) {
            table.rows.push_back({figure.title,
                                  {cell(simulated), cell(computed)},
                                  interval == nullptr
                                      ? figure.explanation
                                      : tr("%1. With 95% confidence, the true value lies between %2 and %3.")
                                            .arg(figure.explanation, cell(interval->low), cell(interval->high))});
        }
    };
    if (words.week()) {
        add(Figure::count(tr("Vehicles, busiest day"), tr("All other figures are for a whole week")), {},
            report.plan.vehicleCount());
    }
    add(extraMoveShare(words), seen.extraTripProbability, formula.extraTripProbability, &simulation.extraTripInterval);
    add(overtimeShare(words), report.outlook.overtimeShare);
    add(meanCost(words), seen.meanCost, formula.meanCost, &simulation.meanCostInterval);
    add(badDayCost(words), simulation.percentile95Cost);
    add(crewHours(words), report.outlook.crewSeconds);
    add(moneyInYear(words), report.outlook.moneyInYear);
    add(spread(words), seen.sdCost, formula.sdCost);
    add(Figure::count(tr("Mean trips"), tr("Mean T, with extra moves; σT is %1").arg(Wording::number(seen.sdTrips))),
        seen.meanTrips, formula.meanTrips, &simulation.meanTripsInterval);
    if (report.levels) {
        const Decisions decisions = meanDecisions(simulation);
        add(Figure::count(tr("Unloadings chosen"), tr("Added by a level, on an average day")), decisions.chosen);
        add(Figure::count(tr("Unloadings skipped"), tr("Planned, but left out by a level, on an average day")),
            decisions.skipped);
    }
    addDetails(table, words, report);
    return table;
}

FigureTable FigureTables::trips(const Wording& words, const PreparedScenario& prepared, const PlanReport& report) {
    const Problem& problem = prepared.problem();
    FigureTable table{{tr("Trip"), tr("Streets"), words.costName(), tr("Load"), tr("Fills up")}, {}};
    if (problem.day()) {
        table.header << tr("Takes") << tr("Vehicle");
    }
    Leg most;
    for (const Leg& leg : report.legs) {
        most.cost = std::max(most.cost, leg.cost);
        most.seconds = std::max(most.seconds, leg.seconds);
    }
    for (int index = 0; index < report.plan.tripCount(); ++index) {
        const Trip& trip = report.plan.trip(index);
        QStringList cells{Wording::number(sizeOf(trip)),
                          words.cost(problem.inUserUnits(report.legs[index].cost), problem.inUserUnits(most.cost)),
                          Wording::percent(tripLoad(problem, trip) / prepared.capacityFor(report.plan, index)),
                          Wording::percent(report.simulation.overflowShare[index])};
        if (problem.day()) {
            cells << Wording::duration(report.legs[index].seconds, most.seconds)
                  << withVehicleName(QString::number(report.plan.vehicleNumber(report.plan.placeOf(index).round)),
                                     prepared, report.plan.roundOf(index));
        }
        table.rows.push_back({withTripName(QString::number(index + 1), prepared, report.plan, index), cells});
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
    if (report.outdated) {
        lines.append(
            tr("The network has changed since this plan was made. The figures are for the network as it is now."));
    }
    if (!faults.missing.empty()) {
        lines.append(tr("Streets in no trip: %1.").arg(Wording::number(sizeOf(faults.missing))));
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
