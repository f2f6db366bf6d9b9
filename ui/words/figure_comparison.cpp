// The figures that set one plan against another.

#include "engine/risk/simulation/statistics.h"
#include "ui/words/decision.h"
#include "ui/words/figure_tables.h"

#include <numeric>

namespace scarp {

struct FigureTables::Measure {
    Figure figure;
    std::function<double(const PlanReport&)> of;
    bool isSimulated = false;
};

std::vector<FigureTables::Measure> FigureTables::changes(const Changes& any) {
    std::vector<Measure> all;
    const auto add = [&](const QString& streets, const QString& households, Changes::Count (*countIn)(const Changes&)) {
        const auto of = [countIn](const PlanReport& plan) { return countIn(plan.changes.value_or(Changes())); };
        all.push_back({Figure::count(streets, tr("Against today's rounds")),
                       [of](const PlanReport& plan) { return 1.0 * of(plan).streets; }});
        if (any.ofRound.households) {
            all.push_back({Figure::count(households, tr("Against today's rounds")),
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
    std::vector<Measure> all = any.changes ? changes(*any.changes) : std::vector<Measure>();
    for (int index = 0; index < sizeOf(any.priorities); ++index) {
        const QString name = Wording::text(any.priorities[index].name);
        all.push_back({{tr("“%1” done").arg(name), tr("When the last street of this priority is planned to end"),
                        [&words](double seconds, double) { return words.clock(seconds); }, Wording::duration},
                       [index](const PlanReport& plan) { return plan.doneAfter[index]; }});
        if (const double deadline = any.priorities[index].deadline; std::isfinite(deadline)) {
            all.push_back(
                {Figure::share(tr("“%1” late").arg(name),
                               tr("The share of days on which it misses its deadline of %1, extra moves included")
                                   .arg(words.clock(deadline))),
                 [index](const PlanReport& plan) { return plan.simulation.lateShare[index]; }, true});
        }
    }
    if (any.totals.metres && !words.costsDistance()) {
        all.push_back({{tr("Distance"), tr("Of all trips, as planned"),
                        [&words](double metres, double scale) { return words.length(metres, scale); }},
                       [](const PlanReport& plan) { return plan.totals.metres.value_or(0); }});
    }
    if (any.totals.money) {
        all.push_back(
            {Figure::money(words, tr("Money a day"), tr("Vehicles, distance, hours and fees, as planned")),
             [&words](const PlanReport& plan) { return plan.totals.money.value_or(0) / words.week().value_or(1); }});
    }
    return all;
}

std::vector<FigureTables::Measure> FigureTables::tail(const Wording& words) {
    return {{Figure::cost(words, tr("%1, median").arg(words.costName()), tr("Half of all days cost no more than this")),
             [](const PlanReport& plan) { return plan.simulation.medianCost; }, true},
            {Figure::cost(words, tr("%1, worst 5%").arg(words.costName()), tr("The mean cost of the worst day in 20")),
             [](const PlanReport& plan) { return plan.simulation.worst5PercentMeanCost; }, true}};
}

std::vector<FigureTables::Measure> FigureTables::ofCrews() {
    return {
        {{tr("Spread of working days"), tr("The standard deviation of the vehicles' planned days"), Wording::duration},
         [](const PlanReport& plan) { return plan.forecast.crews.spread; }},
        {Figure::share(tr("Overlap of areas"), tr("Further vehicles that serve at a junction, for each junction")),
         [](const PlanReport& plan) { return plan.forecast.crews.overlap; }},
        {Figure::count(tr("Pieces of an area"), tr("Parts of a round's work that do not touch, on average")),
         [](const PlanReport& plan) {
             return std::accumulate(plan.pieces.begin(), plan.pieces.end(), 0.0) / std::max(1, sizeOf(plan.pieces));
         }}};
}

std::vector<FigureTables::Measure> FigureTables::measures(const Wording& words, const PlanReport& any) {
    std::vector<Measure> all = totals(words, any);
    std::ranges::move(tail(words), std::back_inserter(all));
    if (!any.forecast.crews.vehicles.empty()) {
        std::ranges::move(ofCrews(), std::back_inserter(all));
    }
    return all;
}

void FigureTables::addDetails(FigureTable& table, const Wording& words, const PlanReport& report) {
    for (const Measure& measure : measures(words, report)) {
        FigureTable::Row& row = table.rows.emplace_back(measure.figure.row({measure.of(report)}, -1));
        row.cells.insert(measure.isSimulated ? 1 : 0, QString());
    }
}

FigureTable FigureTables::comparison(const Wording& words, const std::vector<const PlanReport*>& reports,
                                     int reference) {
    FigureTable table = Decision(words, reports, reference).table();
    const auto add = [&](const Measure& measure) {
        std::vector<double> values;
        std::ranges::transform(reports, std::back_inserter(values),
                               [&](const PlanReport* plan) { return measure.of(*plan); });
        table.rows.push_back(measure.figure.row(values, reference));
    };
    add({Figure::cost(words, tr("%1, as planned").arg(words.costName()),
                      tr("h, the cost when no vehicle fills up early")),
         [](const PlanReport& plan) { return plan.forecast.cost; }});
    add({Figure::count(tr("Trips"), tr("t, the planned trips")),
         [](const PlanReport& plan) { return 1.0 * plan.plan.tripCount(); }});
    add({spread(words), [](const PlanReport& plan) { return plan.simulation.figures.sdCost; }});
    std::ranges::for_each(measures(words, *reports[reference]), add);
    FigureTable::Row& margins = table.rows.emplace_back(FigureTable::Row{
        tr("Margin of the mean's difference"),
        {},
        tr("Half the 95% confidence interval of the difference in mean cost, on the same simulated days")});
    for (const PlanReport* report : reports) {
        const Difference difference = costDifference(report->simulation, reports[reference]->simulation);
        margins.cells.append(report == reports[reference]
                                 ? QString()
                                 : "± " +
                                       words.cost(difference.interval.high - difference.mean, report->forecast.cost));
    }
    return table;
}

QString FigureTables::trade(const Wording& words, const PlanReport& plan, const PlanReport& reference) {
    const auto amount = [&](double value, double base) {
        const QString size = words.cost(std::abs(value - base), base);
        return size == words.cost(0, base) ? tr("the same")
               : value > base              ? tr("%1 more").arg(size)
                                           : tr("%1 less").arg(size);
    };
    QStringList sentences{
        tr("Against “%1”, “%2” costs %3 on paper, %4 on an average day, and %5 on a bad day (1 in 20).")
            .arg(Wording::planName(reference), Wording::planName(plan),
                 amount(plan.forecast.cost, reference.forecast.cost),
                 amount(plan.simulation.figures.meanCost, reference.simulation.figures.meanCost),
                 amount(plan.simulation.percentile95Cost, reference.simulation.percentile95Cost))};
    sentences += Decision::differences(words, plan.outlook, reference.outlook);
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
    return tr("Change: %1 as planned, %2 on average, days with extra move from %3 to %4.")
        .arg(words.signedCost(after.forecast.cost - before.forecast.cost),
             words.signedCost(now.meanCost - was.meanCost), Wording::percent(was.extraTripProbability),
             Wording::percent(now.extraTripProbability));
}

} // namespace scarp
