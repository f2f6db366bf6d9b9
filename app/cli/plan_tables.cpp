#include "app/cli/plan_tables.h"

#include "engine/files/table.h"
#include "engine/risk/simulation/statistics.h"
#include <cmath>

namespace scarp::cli {
namespace {

Table::Cell fixed(double value) {
    return Table::number(value, 2);
}

Table::Cell percent(double share) {
    return Table::percent(share);
}

QString range(Interval interval, Table::Cell (*format)(double) = fixed) {
    return format(interval.low).text + " to " + format(interval.high).text;
}

QString numbered(int index, const std::string& name, const std::string& vehicle = {}) {
    return QString::fromStdString(std::to_string(index + 1) + ' ' + name + ' ' + vehicle).simplified();
}

Table::Row headerOf(const char* corner, std::span<const PlanReport> reports) {
    Table::Row header{corner};
    for (const PlanReport& report : reports) {
        header.append(QString::fromStdString(report.settings.label()));
    }
    return header;
}

QString stressText(std::span<const PlanReport> reports) {
    if (reports.front().stress.empty()) {
        return {};
    }
    Table table{headerOf("All demand", reports), {}};
    for (std::size_t level = 0; level < reports.front().stress.size(); ++level) {
        const double rise = reports.front().stress[level].rise;
        Table::Row& row =
            table.rows.emplace_back(Table::Row{QString((rise > 0 ? "+" : "") + Table::percent(rise, 0).text)});
        for (const PlanReport& report : reports) {
            const StressPoint& point = report.stress[level];
            row.append(
                QString(fixed(point.meanCost).text + percent(point.extraTripProbability).text.rightJustified(8)));
        }
    }
    return "\nStress test: mean cost, and chance of an extra move\n" + table.aligned();
}

/// Adds columns with the day and the type of each row's round, where they differ.
void addTypes(Table& table, const PreparedScenario& prepared, const Plan& plan) {
    if (prepared.fleet().week) {
        table.header.append("Day");
        for (int round = 0; round < plan.roundCount(); ++round) {
            table.rows[round].append(kWeekdayNames.at(plan.rounds[round].day));
        }
    }
    if (!prepared.fleet().vehicle().name.empty()) {
        table.header.append("Type");
        for (int round = 0; round < plan.roundCount(); ++round) {
            table.rows[round].append(QString::fromStdString(prepared.vehicleOf(plan.rounds[round]).name));
        }
    }
}

QString prioritiesText(const PlanReport& report) {
    Table table{{"Priority", "Done after", "Deadline", "Chance of being late"}, {}};
    for (const auto& [name, deadline] : report.priorities) {
        const auto index = table.rows.size();
        const bool due = std::isfinite(deadline);
        table.rows.append({QString::fromStdString(name), Table::number(report.doneAfter[index], 0),
                           due ? Table::number(deadline, 0) : "none",
                           due ? percent(report.simulation.lateShare[index]) : ""});
    }
    return table.rows.isEmpty() ? QString() : table.aligned() + '\n';
}

QString changesText(const PreparedScenario& prepared, const PlanReport& report) {
    const auto line = [](const char* what, const Changes::Count& count) {
        const QString households =
            count.households ? QString(", with %1 households").arg(*count.households, 0, 'f', 0) : QString();
        return QString("Streets that change %1: %2 (%3)%4\n")
            .arg(what, QString::number(count.streets), percent(count.share).text, households);
    };
    QString text = prepared.fleet().week
                       ? QString("Vehicles on the busiest day: %1. Costs and simulated days are whole weeks.\n")
                             .arg(report.plan.vehicleCount())
                       : QString();
    if (const std::optional<Changes>& changes = report.changes) {
        text += line("crew", changes->ofRound) + (changes->ofDay ? line("day", *changes->ofDay) : QString());
    }
    return text;
}
QString totalsText(const Fleet& fleet, const PlanTotals& totals) {
    QStringList parts;
    if (totals.metres) {
        parts.append(fixed(*totals.metres / 1000).text + " km");
    }
    if (totals.seconds) {
        parts.append(fixed(*totals.seconds / 3600).text + " crew hours");
    }
    if (totals.money) {
        const QString currency =
            fleet.currency.empty() ? QString() : ' ' + printable(QString::fromStdString(fleet.currency));
        parts.append(QString("%1%3 a day, %2%3 a year")
                         .arg(fixed(*totals.money / fleet.week.value_or(1)).text,
                              Table::number(*totals.money * fleet.plansInYear(), 0).text, currency));
    }
    return parts.isEmpty() ? QString() : "As planned: " + parts.join(", ") + "\n\n";
}

QString vehiclesText(const PreparedScenario& prepared, const PlanReport& report) {
    const CrewForecast& crews = report.forecast.crews;
    if (crews.vehicles.empty()) {
        return {};
    }
    Table table{{"Vehicle", "Trips", "Seconds", "On 9 days in 10", "Overtime chance", "Pieces"}, {}};
    int trips = 0;
    for (int vehicle = 0; vehicle < report.plan.roundCount(); ++vehicle) {
        const std::vector<Trip>& day = report.plan.rounds[vehicle].trips;
        const Simulation::Finish& finish = report.simulation.finishes[vehicle];
        table.rows.append(
            {numbered(report.plan.vehicleNumber(vehicle) - 1, report.plan.rounds[vehicle].name),
             day.size() > 1 ? QString("%1 to %2").arg(trips + 1).arg(trips + day.size()) : QString::number(trips + 1),
             Table::number(crews.vehicles[vehicle].seconds, 0),
             range({finish.early, finish.late}, [](double seconds) { return Table::number(seconds, 0); }),
             percent(finish.overtimeShare), Table::number(report.pieces[vehicle])});
        trips += sizeOf(day);
    }
    addTypes(table, prepared, report.plan);
    return table.aligned() + QString("Spread of the days %1 s, overlap of the areas %2\n\n")
                                 .arg(Table::number(crews.spread, 0).text, percent(crews.overlap).text);
}

QString levelsText(const PreparedScenario& prepared, const PlanReport& report) {
    if (!report.levels) {
        return {};
    }
    if (report.levels->empty()) {
        return "No level would lower the objective, so crews unload as planned.\n\n";
    }
    Table table{{"After", "Trip", "Task", "Tip above", "Full", "Days tipped"}, {}};
    for (const auto& [trip, position, level] : *report.levels) {
        const WorkPlace& place = prepared.workPlace(report.plan.trip(trip).arcs[position]);
        const std::string street = place.isPoint ? std::string() : prepared.network().links[place.index].name;
        table.rows.append({QString::fromStdString(street.empty() ? place.id(prepared.network()) : street),
                           Table::number(trip + 1), Table::number(position + 1), Table::rounded(level),
                           percent(level / prepared.capacityFor(report.plan, trip)),
                           percent(report.simulation.unloadingShare[table.rows.size()])});
    }
    const Difference saving = costDifference(*report.withoutLevels, report.simulation);
    return table.aligned() + QString("The levels save %1 a day (95% interval %2). The simulated days have them, and "
                                     "the formula does not.\n\n")
                                 .arg(fixed(saving.mean).text, range(saving.interval));
}

QString recommendationText(std::span<const PlanReport> reports) {
    constexpr std::array kGrounds{"it alone keeps every rule", "it runs late least often",
                                  "it needs the fewest vehicles among those that keep time",
                                  "it costs least, with extra moves, among those that keep time",
                                  "it costs at most 0.5% more than the cheapest, which has extra moves more often"};
    std::vector<Outlook> outlooks;
    std::ranges::transform(reports, std::back_inserter(outlooks), &PlanReport::outlook);
    const std::optional<Recommendation> best = recommend(outlooks);
    return !best ? "\nNo plan keeps every rule, so none is recommended.\n"
                 : QString("\nRecommended: %1, since %2.\n")
                       .arg(printable(QString::fromStdString(reports[best->plan].name)),
                            kGrounds.at(static_cast<int>(best->reason)));
}

} // namespace

QString planText(const PreparedScenario& prepared, const PlanReport& report) {
    const Problem& problem = prepared.problem();
    Table trips{{"Trip", "Tasks", "Cost", "Load", "Full", "Overflow chance"}, {}};
    for (int index = 0; index < report.plan.tripCount(); ++index) {
        const Trip& trip = report.plan.trip(index);
        const double load = tripLoad(problem, trip);
        const bool overloaded = std::ranges::count(report.faults.overloadedTrips, index) > 0;
        const QString label =
            numbered(index, trip.name, problem.day() ? std::string() : report.plan.roundOf(index).name);
        trips.rows.append({QString(label + (overloaded ? " (overloaded)" : "")), Table::number(trip.size()),
                           Table::number(problem.inUserUnits(report.legs[index].cost)), Table::rounded(load),
                           percent(load / prepared.capacityFor(report.plan, index)),
                           percent(report.forecast.overflowProbability[index])});
    }
    if (!problem.day()) {
        addTypes(trips, prepared, report.plan);
    }
    const RiskFigures& formula = report.forecast.figures;
    const Simulation& simulation = report.simulation;
    const RiskFigures& seen = simulation.figures;
    const Table risk{
        {"", "Formula", QString("%1 days").arg(simulation.days.size()), "95% interval"},
        {{"Mean cost", fixed(formula.meanCost), fixed(seen.meanCost), range(simulation.meanCostInterval)},
         {"Standard deviation of cost", fixed(formula.sdCost), fixed(seen.sdCost)},
         {"Mean trips", fixed(formula.meanTrips), fixed(seen.meanTrips), range(simulation.meanTripsInterval)},
         {"Standard deviation of trips", fixed(formula.sdTrips), fixed(seen.sdTrips)},
         {"Chance of an extra move", percent(formula.extraTripProbability), percent(seen.extraTripProbability),
          range(simulation.extraTripInterval, percent)},
         {"Variability", "", Table::percent(simulation.variability(), 2)},
         {"Median cost", "", fixed(simulation.medianCost)},
         {"95th percentile", "", fixed(simulation.percentile95Cost)},
         {"Mean of the worst 5%", "", fixed(simulation.worst5PercentMeanCost)}}};
    const QString title =
        QString("%1, %2: cost %3, objective %4")
            .arg(QString::fromStdString(prepared.network().name), QString::fromStdString(report.settings.label()),
                 Table::number(report.forecast.cost).text, fixed(report.fitness.value).text);
    return printable(title) + "\n\n" + trips.aligned() + '\n' + vehiclesText(prepared, report) +
           prioritiesText(report) + changesText(prepared, report) + totalsText(prepared.fleet(), report.totals) +
           levelsText(prepared, report) + risk.aligned() + stressText({&report, 1});
}

QString comparisonText(std::span<const PlanReport> reports) {
    Table table{headerOf("", reports), {}};
    const auto addRow = [&](const char* title, const std::function<Table::Cell(const PlanReport&)>& cell) {
        Table::Row& row = table.rows.emplace_back(Table::Row{title});
        std::ranges::transform(reports, std::back_inserter(row), cell);
    };
    const auto difference = [&](const PlanReport& plan) {
        return costDifference(plan.simulation, reports.front().simulation);
    };
    addRow("Planned cost", [](const auto& plan) { return Table::number(plan.forecast.cost); });
    addRow("Trips", [](const auto& plan) { return Table::number(plan.plan.tripCount()); });
    addRow("Objective", [](const auto& plan) { return fixed(plan.fitness.value); });
    addRow("Mean cost, by formula", [](const auto& plan) { return fixed(plan.forecast.figures.meanCost); });
    addRow("Mean cost, simulated", [](const auto& plan) { return fixed(plan.simulation.figures.meanCost); });
    if (std::ranges::any_of(reports, [](const PlanReport& plan) { return plan.levels.has_value(); })) {
        addRow("  without levels", [](const auto& plan) { return fixed(plan.asPlanned().figures.meanCost); });
    }
    addRow("  less the first plan's", [&](const auto& plan) { return fixed(difference(plan).mean); });
    addRow("  95% interval of that", [&](const auto& plan) { return range(difference(plan).interval); });
    addRow("Standard deviation", [](const auto& plan) { return fixed(plan.simulation.figures.sdCost); });
    addRow("Median cost", [](const auto& plan) { return fixed(plan.simulation.medianCost); });
    addRow("95th percentile", [](const auto& plan) { return fixed(plan.simulation.percentile95Cost); });
    addRow("Mean of the worst 5%", [](const auto& plan) { return fixed(plan.simulation.worst5PercentMeanCost); });
    addRow("Chance of an extra move",
           [](const auto& plan) { return percent(plan.simulation.figures.extraTripProbability); });
    if (const std::optional<Changes>& changes = reports.front().changes) {
        addRow("Streets that change crew",
               [](const auto& plan) { return Table::number(plan.changes->ofRound.streets); });
        addRow("  as a share", [](const auto& plan) { return percent(plan.changes->ofRound.share); });
        if (changes->ofRound.households) {
            addRow("  their households",
                   [](const auto& plan) { return Table::number(*plan.changes->ofRound.households); });
        }
        if (changes->ofDay) {
            addRow("Streets that change day",
                   [](const auto& plan) { return Table::number(plan.changes->ofDay->streets); });
        }
    }
    const PlanTotals& known = reports.front().totals;
    if (known.metres) {
        addRow("Kilometres", [](const auto& plan) { return fixed(plan.totals.metres.value_or(0) / 1000); });
    }
    if (known.seconds) {
        addRow("Crew hours", [](const auto& plan) { return fixed(plan.totals.seconds.value_or(0) / 3600); });
    }
    if (known.money) {
        addRow("Money", [](const auto& plan) { return fixed(plan.totals.money.value_or(0)); });
    }
    for (int index = 0; index < sizeOf(reports.front().priorities); ++index) {
        const std::string& name = reports.front().priorities[index].name;
        addRow((name + ": done after").c_str(),
               [index](const auto& plan) { return Table::number(plan.doneAfter[index], 0); });
        addRow("  chance of being late",
               [index](const auto& plan) { return percent(plan.simulation.lateShare[index]); });
    }
    if (!reports.front().forecast.crews.vehicles.empty()) {
        addRow("Vehicles", [](const auto& plan) { return Table::number(plan.plan.vehicleCount()); });
        addRow("Chance of any overtime", [](const auto& plan) { return percent(plan.simulation.overtimeShare); });
        addRow("Spread of the days, seconds",
               [](const auto& plan) { return Table::number(plan.forecast.crews.spread, 0); });
        addRow("Overlap of the areas", [](const auto& plan) { return percent(plan.forecast.crews.overlap); });
    }
    if (known.money) {
        addRow("Money a year, with extra moves",
               [](const auto& plan) { return Table::number(*plan.outlook.moneyInYear, 0); });
    }
    return table.aligned() + recommendationText(reports) + stressText(reports);
}

} // namespace scarp::cli
