// The figures that set one plan against another.
#include "engine/risk/statistics.h"
#include "ui/drawing/figure_tables.h"

#include <QLocale>
#include <cmath>
#include <numeric>

namespace scarp {

struct FigureTables::Measure {
    QString title;
    QString explanation;
    std::function<QString(double)> format;
    std::function<double(const PlanReport&)> of;
    bool isSimulated = false;
    /// For the difference between two values, where `format` is not.
    std::function<QString(double)> formatDifference;
};

std::vector<FigureTables::Measure> FigureTables::changes(const Changes& any) {
    std::vector<Measure> all;
    const auto add = [&](const QString& streets, const QString& households, Changes::Count (*countIn)(const Changes&)) {
        const auto of = [countIn](const PlanReport& plan) { return countIn(plan.changes.value_or(Changes())); };
        all.push_back({streets, tr("Against today's rounds"), Wording::number,
                       [of](const PlanReport& plan) { return 1.0 * of(plan).streets; }});
        if (any.ofRound.households) {
            all.push_back({households, tr("Against today's rounds"), Wording::number,
                           [of](const PlanReport& plan) { return of(plan).households.value_or(0); }});
        }
    };
    add(tr("Streets that change crew"), tr("Households that change crew"),
        [](const Changes& own) { return own.ofRound; });
    if (any.ofDay) {
        add(tr("Streets that change day"), tr("Households that change day"),
            [](const Changes& own) { return own.ofDay.value_or(Changes::Count()); });
    }
    return all;
}
std::vector<FigureTables::Measure> FigureTables::totals(const Wording& words, const PlanReport& any) {
    const auto money = [&words](double value) { return words.money(value); };
    std::vector<Measure> all;
    if (!any.forecast.crews.vehicles.empty()) {
        all.push_back({tr("Pieces of an area"), tr("Parts of a round's work that do not touch, on average"),
                       Wording::number, [](const PlanReport& plan) {
                           return std::accumulate(plan.pieces.begin(), plan.pieces.end(), 0.0) /
                                  std::max(1, sizeOf(plan.pieces));
                       }});
    }
    if (any.changes) {
        std::ranges::move(changes(*any.changes), std::back_inserter(all));
    }
    if (any.totals.metres && !words.costsDistance()) {
        all.push_back({tr("Distance"), tr("Of all trips, as planned"),
                       [&words](double metres) { return words.length(metres); },
                       [](const PlanReport& plan) { return plan.totals.metres.value_or(0); }});
    }
    if (any.totals.seconds) {
        all.push_back({tr("Crew hours"), tr("The work of all crews as planned, without breaks"), Wording::duration,
                       [](const PlanReport& plan) { return plan.totals.seconds.value_or(0); }});
    }
    if (any.totals.money) {
        all.push_back(
            {tr("Money a day"), tr("Vehicles, distance, hours and fees, as planned"), money,
             [&words](const PlanReport& plan) { return plan.totals.money.value_or(0) / words.week().value_or(1); }});
        all.push_back({tr("Money a year"), tr("For %1 such days").arg(Wording::number(words.daysInYear())), money,
                       [&words](const PlanReport& plan) {
                           return words.daysInYear() * plan.totals.money.value_or(0) / words.week().value_or(1);
                       }});
    }
    for (int index = 0; index < sizeOf(any.priorities); ++index) {
        const QString name = Wording::text(any.priorities[index].name);
        all.push_back({tr("“%1” done").arg(name), tr("When the last task of this priority is planned to end"),
                       [&words](double seconds) { return words.clock(seconds); },
                       [index](const PlanReport& plan) { return plan.forecast.crews.doneAfter[index]; }, false,
                       Wording::duration});
        if (const double deadline = any.priorities[index].deadline; std::isfinite(deadline)) {
            all.push_back({tr("“%1” late").arg(name),
                           tr("The share of days on which it misses its deadline of %1, extra moves included")
                               .arg(words.clock(deadline)),
                           Wording::percent,
                           [index](const PlanReport& plan) { return plan.simulation.lateShare[index]; }, true});
        }
    }
    return all;
}

void FigureTables::addTotals(FigureTable& table, const Wording& words, const PlanReport& report) {
    for (const Measure& measure : totals(words, report)) {
        const QString value = measure.format(measure.of(report));
        table.rows.push_back({measure.title, measure.isSimulated ? QStringList{value, {}} : QStringList{{}, value},
                              measure.explanation});
    }
}

std::vector<FigureTables::Measure> FigureTables::measures(const Wording& words, const PlanReport& any) {
    const auto cost = [&words](double value) { return words.cost(value); };
    std::vector<Measure> all{
        {tr("Planned cost"), tr("h, the cost when no vehicle fills up early"), cost,
         [](const PlanReport& plan) { return plan.forecast.cost; }},
        {tr("Trips"), tr("t, the planned trips"), Wording::number,
         [](const PlanReport& plan) { return 1.0 * plan.plan.tripCount(); }},
        {words.week() ? tr("Weeks with extra move") : tr("Days with extra move"),
         tr("The chance of an extra depot move, P{T > t}"), Wording::percent,
         [](const PlanReport& plan) { return plan.simulation.figures.extraTripProbability; }},
        {tr("Mean cost"), tr("Mean H"), cost, [](const PlanReport& plan) { return plan.simulation.figures.meanCost; }},
        {tr("Spread of cost"), tr("σH, the standard deviation"), cost,
         [](const PlanReport& plan) { return plan.simulation.figures.sdCost; }},
        {tr("Median cost"), tr("Half of all days cost no more than this"), cost,
         [](const PlanReport& plan) { return plan.simulation.medianCost; }},
        {tr("95th percentile"), tr("19 days in 20 cost no more than this"), cost,
         [](const PlanReport& plan) { return plan.simulation.percentile95Cost; }},
        {tr("Worst 5% of days"), tr("The mean cost of the worst day in 20"), cost,
         [](const PlanReport& plan) { return plan.simulation.worst5PercentMeanCost; }}};
    if (words.week() && any.forecast.crews.vehicles.empty()) {
        all.push_back({tr("Vehicles"), {}, Wording::number, [](const PlanReport& plan) {
                           return 1.0 * plan.plan.vehicleCount();
                       }});
    }
    if (!any.forecast.crews.vehicles.empty()) {
        all.insert(all.end(),
                   {{tr("Vehicles"),
                     {},
                     Wording::number,
                     [](const PlanReport& plan) { return 1.0 * plan.plan.vehicleCount(); }},
                    {tr("Days with overtime"), tr("The share of days on which any vehicle passes its shift"),
                     Wording::percent, [](const PlanReport& plan) { return plan.simulation.overtimeShare; }},
                    {tr("Spread of working days"), tr("The standard deviation of the vehicles' planned days"),
                     Wording::duration, [](const PlanReport& plan) { return plan.forecast.crews.spread; }},
                    {tr("Overlap of areas"), tr("Further vehicles that serve at a junction, for each junction"),
                     Wording::percent, [](const PlanReport& plan) { return plan.forecast.crews.overlap; }}});
    }
    std::ranges::move(totals(words, any), std::back_inserter(all));
    return all;
}

FigureTable FigureTables::comparison(const Wording& words, const std::vector<const PlanReport*>& reports,
                                     int reference) {
    FigureTable table{{QString()}, {}};
    FigureTable::Row margins{
        tr("Margin of the mean's difference"),
        {},
        tr("Half the 95% confidence interval of the difference in mean cost, on the same simulated days")};
    for (const PlanReport* report : reports) {
        table.header.append(Wording::planName(*report));
        const Difference difference = costDifference(report->simulation, reports[reference]->simulation);
        margins.cells.append(
            report == reports[reference] ? QString() : "± " + words.cost(difference.interval.high - difference.mean));
    }
    for (const Measure& measure : measures(words, *reports[reference])) {
        FigureTable::Row& row = table.rows.emplace_back(FigureTable::Row{measure.title, {}, measure.explanation});
        const QString best = measure.format(
            measure.of(*std::ranges::min(reports, {}, [&](const PlanReport* plan) { return measure.of(*plan); })));
        const double base = measure.of(*reports[reference]);
        for (const PlanReport* report : reports) {
            const double value = measure.of(*report);
            const QString text = measure.format(value);
            if (text == best) {
                row.best.append(sizeOf(row.cells));
            }
            const QString sign = value > base ? "+" : "−";
            row.cells.append(text == measure.format(base)
                                 ? text
                                 : tr("%1 (%2)").arg(text, sign + (measure.formatDifference
                                                                       ? measure.formatDifference
                                                                       : measure.format)(std::abs(value - base))));
        }
    }
    constexpr int kAfterMeanCost = 4;
    table.rows.insert(table.rows.begin() + kAfterMeanCost, margins);
    return table;
}

QString FigureTables::trade(const Wording& words, const PlanReport& plan, const PlanReport& reference) {
    const auto amount = [&](double value, double base) {
        const QString size = words.cost(std::abs(value - base));
        return size == words.cost(0) ? tr("the same")
               : value > base        ? tr("%1 more").arg(size)
                                     : tr("%1 less").arg(size);
    };
    const QString sentence =
        tr("Against “%1”, “%2” costs %3 on paper, %4 on an average day, and %5 on a bad day (1 in 20).")
            .arg(Wording::planName(reference), Wording::planName(plan),
                 amount(plan.forecast.cost, reference.forecast.cost),
                 amount(plan.simulation.figures.meanCost, reference.simulation.figures.meanCost),
                 amount(plan.simulation.percentile95Cost, reference.simulation.percentile95Cost));
    const int vehicles = plan.plan.vehicleCount();
    const int others = reference.plan.vehicleCount();
    QStringList sentences{sentence};
    if (vehicles != others) {
        sentences.append(tr("Vehicles: %1 instead of %2.").arg(vehicles).arg(others));
    }
    if (plan.changes && reference.settings.asToday) {
        sentences.append(
            tr("Streets that change crew: %1 (%2).")
                .arg(Wording::number(plan.changes->ofRound.streets), Wording::percent(plan.changes->ofRound.share)));
    }
    return sentences.join(' ');
}

QString FigureTables::change(const Wording& words, const PlanReport& before, const PlanReport& after) {
    const RiskFigures& was = before.forecast.figures;
    const RiskFigures& now = after.forecast.figures;
    return tr("Change: planned cost %1, mean cost %2, days with extra move from %3 to %4.")
        .arg(words.signedCost(after.forecast.cost - before.forecast.cost),
             words.signedCost(now.meanCost - was.meanCost), Wording::percent(was.extraTripProbability),
             Wording::percent(now.extraTripProbability));
}

} // namespace scarp
