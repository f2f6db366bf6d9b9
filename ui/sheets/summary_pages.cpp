#include "ui/sheets/summary_pages.h"

#include "ui/drawing/histogram.h"
#include "ui/drawing/level_wording.h"
#include "ui/drawing/timeline.h"

namespace scarp {

void SummaryPages::writeCover(const PlanReport& report, const PlanOverlay& overlay) {
    constexpr int kVehiclesOnPage = 36;
    const Instance& instance = context_.instance;
    pages_.startPage(context_.titleOf(report));
    pages_.heading(context_.titleOf(report));
    pages_.paragraph(tr("%n trip(s), at a planned cost of %1.", nullptr, report.plan.tripCount())
                         .arg(words_.cost(report.forecast.cost)) +
                     ' ' + words_.capacities(instance.fleet()) + ' ' + Wording::assumptions(report.settings));
    if (instance.problem().day()) {
        pages_.paragraph(tr("Vehicles: %1.").arg(report.plan.vehicleCount()) + ' ' +
                         words_.workingDay(instance.scenario()));
    }
    if (report.levels) {
        pages_.paragraph(LevelWording(words_, instance, report).summary());
    }
    for (const QString& caution : FigureTables::cautions(report)) {
        pages_.paragraph(caution, true);
    }
    context_.drawMap(pages_.figure(380), context_.scene.workBounds(), overlay, {});
    writeFigures(FigureTables::risk(words_, report));
    Histogram(report, CostBins::covering({&report}), words_).paint(pages_.painter(), pages_.figure(170));
    for (int first = 0; instance.problem().day() && first < report.plan.roundCount(); first += kVehiclesOnPage) {
        const Timeline timeline(instance, report, first, kVehiclesOnPage);
        timeline.paint(pages_.painter(), pages_.figure(timeline.neededHeight()));
    }
    if ((instance.problem().day() || instance.fleet().week) && report.plan.roundCount() > 1) {
        context_.drawMap(pages_.figure(330), context_.scene.workBounds(), PlanOverlay::ofAreas(instance, report), {});
    }
    writeFigures(FigureTables::trips(words_, instance, report));
    writeUnserved(report);
}

void SummaryPages::writeUnserved(const PlanReport& report) {
    const Network& network = context_.instance.network();
    std::vector<PageTable::Row> rows;
    const auto add = [&](const Site& site, const QString& reason) {
        rows.push_back({{Wording::text(site.id(network)),
                         site.isPoint ? QString() : Wording::text(network.links[site.index].name), reason}});
    };
    for (const TaskIndex task : report.faults.missing) {
        add(context_.instance.site(forwardArc(task)), tr("the plan leaves it out"));
    }
    for (const UnservedSite& unserved : context_.instance.survey().unserved) {
        add(unserved.site, Wording::phrase(unserved.reason));
    }
    if (!rows.empty()) {
        pages_.heading(tr("Not served by any trip"), 14);
        pages_.table({{tr("Id")}, {tr("Street"), 2}, {tr("Reason"), 3}}, rows);
    }
}

void SummaryPages::writeComparison(const std::vector<const PlanReport*>& reports,
                                   const std::vector<PlanOverlay>& overlays, int reference) {
    const QString title = Wording::networkTitle(context_.instance.network());
    pages_.startPage(title);
    pages_.heading(tr("%1: plans compared").arg(title));
    for (const PlanReport* report : reports) {
        if (report != reports[reference]) {
            pages_.paragraph(FigureTables::trade(words_, *report, *reports[reference]));
        }
        for (const QString& caution : FigureTables::cautions(*report)) {
            pages_.paragraph(Wording::tr("%1: %2").arg(Wording::planName(*report), caution), true);
        }
    }
    writeFigures(FigureTables::comparison(words_, reports, reference));
    pages_.paragraph(
        Wording::assumptions(reports[reference]->settings) + ' ' +
        tr("All plans face the same days. The best value in each row is bold, and differences from %1 are in brackets.")
            .arg(Wording::planName(*reports[reference])));
    const CostBins bins = CostBins::covering(reports);
    for (int plan = 0; plan < sizeOf(reports); ++plan) {
        const PlanReport* report = reports[plan];
        pages_.makeRoom(200);
        pages_.heading(Wording::planName(*report), 12);
        const QRectF area = pages_.figure(165);
        const QRectF map = area.adjusted(0, 0, -0.66 * area.width(), 0);
        context_.drawMap(map, context_.scene.workBounds(), overlays[plan], {.lettering = false});
        Histogram(*report, bins, words_).paint(pages_.painter(), area.adjusted(map.width() + 4, 0, 0, 0));
    }
}

void SummaryPages::writeFigures(const FigureTable& figures) {
    std::vector<PageTable::Column> columns{{figures.header.front(), 0}};
    for (const QString& title : figures.header.sliced(1)) {
        columns.push_back({title, 1, Qt::AlignRight});
    }
    std::vector<PageTable::Row> rows;
    for (const FigureTable::Row& figure : figures.rows) {
        PageTable::Row& row = rows.emplace_back(PageTable::Row{QStringList{figure.title} + figure.cells});
        std::ranges::transform(figure.best, std::back_inserter(row.boldCells), [](int cell) { return cell + 1; });
    }
    pages_.table(columns, rows);
}

} // namespace scarp
