#include "ui/sheets/summary_pages.h"

#include "ui/drawing/charts/histogram.h"
#include "ui/drawing/charts/timeline.h"
#include "ui/words/level_wording.h"
#include <QRegularExpression>

namespace scarp {

void SummaryPages::writeCover(const PlanReport& report, const PlanOverlay& overlay) {
    constexpr int kVehiclesOnPage = 36;
    const PreparedScenario& prepared = context_.prepared;
    pages_.startPage(context_.titleOf(report));
    pages_.heading(context_.titleOf(report));
    pages_.paragraph(
        tr("%n trip(s), %1 as planned.", nullptr, report.plan.tripCount()).arg(words_.cost(report.forecast.cost)) +
        ' ' + words_.capacities(prepared.fleet()) + ' ' + Wording::assumptions(report.settings));
    if (prepared.problem().day()) {
        pages_.paragraph(tr("Vehicles: %1.").arg(report.plan.vehicleCount()) + ' ' +
                         words_.workingDay(prepared.scenario()));
    }
    if (report.levels) {
        pages_.paragraph(LevelWording(words_, prepared, report).summary());
    }
    for (const QString& caution : FigureTables::cautions(report)) {
        pages_.paragraph(caution, true);
    }
    context_.drawMap(pages_.figure(0.36 * pages_.height()), context_.scene.workBounds(), overlay, {});
    writeFigures(FigureTables::risk(words_, report));
    Histogram(report, CostBins::covering({&report}), words_).paint(pages_.painter(), pages_.figure(170));
    for (int first = 0; prepared.problem().day() && first < report.plan.roundCount(); first += kVehiclesOnPage) {
        const Timeline timeline(prepared, report, first, kVehiclesOnPage);
        timeline.paint(pages_.painter(), pages_.figure(timeline.neededHeight()));
    }
    if ((prepared.problem().day() || prepared.fleet().week) && report.plan.roundCount() > 1) {
        context_.drawMap(pages_.figure(0.32 * pages_.height()), context_.scene.workBounds(),
                         PlanOverlay::ofAreas(prepared, report), {});
    }
    writeFigures(FigureTables::trips(words_, prepared, report));
    writeUnserved(report);
}

void SummaryPages::writeUnserved(const PlanReport& report) {
    const Network& network = context_.prepared.network();
    std::map<QString, QStringList> byReason;
    const auto add = [&](const WorkPlace& place, const QString& reason) {
        byReason[reason].append(place.isPoint ? tr("Point %1").arg(Wording::text(place.id(network)))
                                              : context_.scene.titles().of(place.index));
    };
    for (const TaskIndex task : report.faults.missing) {
        add(context_.prepared.workPlace(forwardArc(task)), tr("the plan leaves it out"));
    }
    for (const UnservedPlace& unserved : context_.prepared.servable().unserved) {
        add(unserved.place, Wording::phrase(unserved.reason));
    }
    // A row cannot run on to the next page.
    constexpr int kStreetsInRow = 12;
    std::vector<PageTable::Row> rows;
    for (auto& [reason, streets] : byReason) {
        streets.removeDuplicates();
        streets.sort();
        for (int first = 0; first < sizeOf(streets); first += kStreetsInRow) {
            rows.push_back({{first == 0 ? reason : QString(), streets.mid(first, kStreetsInRow).join(", ")}});
        }
    }
    if (!rows.empty()) {
        pages_.heading(tr("Not served by any trip"), 14);
        pages_.table({{tr("Reason")}, {tr("Streets, or parts of them"), 3}}, rows);
    }
}

void SummaryPages::writeDecision(const Decision& decision) {
    pages_.heading(decision.headline(), 14);
    pages_.paragraph(decision.reasons());
}

QString SummaryPages::basisOf(const std::vector<const PlanReport*>& reports, int reference) {
    QStringList sentences;
    for (const PlanReport* report : reports) {
        const std::array meanings{
            tr("“Tight” fills vehicles to the brim."), tr("“Slack” fills them only to the share given."),
            tr("“Law” leaves room where filling up early would be dear, and more of it with a higher k.")};
        sentences.append(meanings.at(static_cast<int>(report->settings.approach)));
    }
    sentences.removeDuplicates();
    sentences << tr("An extra move is an unplanned drive to unload or refill. The best value of each figure is bold. "
                    "Every plan was tried "
                    "on the same simulated days, whose quantities vary.")
              << Wording::variationSource(reports[reference]->settings);
    return sentences.join(' ');
}
void SummaryPages::writeBrief(const std::vector<const PlanReport*>& reports, const std::vector<PlanOverlay>& overlays,
                              int reference) {
    constexpr int kMostColumns = 5;
    constexpr double kChartHeight = 135;
    constexpr double kLowestPlanMap = 150;
    const QString title = Wording::networkTitle(context_.prepared.network());
    const Decision decision(words_, reports, reference);
    pages_.startPage(title);
    pages_.heading(tr("%1: which plan to take").arg(title));
    writeDecision(decision);
    const int best = decision.recommended().value_or(reference);
    for (const QString& caution : FigureTables::cautions(*reports[best])) {
        pages_.paragraph(Wording::tr("%1: %2").arg(Wording::planName(*reports[best]), caution), true);
    }
    writeFigures(sizeOf(reports) <= kMostColumns ? decision.table() : decision.list());
    const QString basis = basisOf(reports, reference);
    // The pictures get whatever room the words leave.
    const auto roomLeft = [&] { return pages_.room() - pages_.paragraphHeight(basis) - PageWriter::kFigureGap; };
    const std::vector<const PlanReport*> pair{reports[decision.recommended() ? decision.rival() : reference],
                                              reports[best]};
    std::array charts{Histogram(*pair[0], CostBins::covering(pair), words_),
                      Histogram(*pair[1], CostBins::covering(pair), words_)};
    charts[0].shareScaleWith(charts[1]);
    if (roomLeft() > 2 * (kChartHeight + PageWriter::kFigureGap + pages_.headingHeight(12)) && decision.recommended()) {
        for (const int index : {0, 1}) {
            pages_.heading(Wording::planName(*pair[index]), 12);
            charts.at(index).paint(pages_.painter(), pages_.figure(kChartHeight));
        }
    }
    if (roomLeft() > kLowestPlanMap + pages_.headingHeight(12)) {
        PlanOverlay trips = overlays[best];
        trips.fillUps.clear();
        pages_.heading(tr("The trips of “%1”").arg(Wording::planName(*reports[best])), 12);
        context_.drawMap(pages_.figure(roomLeft()), context_.scene.workBounds(), trips, {});
    }
    pages_.paragraph(basis);
}
void SummaryPages::writeComparison(const std::vector<const PlanReport*>& reports,
                                   const std::vector<PlanOverlay>& overlays, int reference) {
    const QString title = Wording::networkTitle(context_.prepared.network());
    pages_.startPage(title);
    pages_.heading(tr("%1: plans compared").arg(title));
    writeDecision(Decision(words_, reports, reference));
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
        // A difference stands beneath its value, or the columns would run together.
        row.cells.replaceInStrings(QRegularExpression(" \\((?=[+−])"), "\n(");
        std::ranges::transform(figure.best, std::back_inserter(row.boldCells), [](int cell) { return cell + 1; });
    }
    pages_.table(columns, rows);
}

} // namespace scarp
