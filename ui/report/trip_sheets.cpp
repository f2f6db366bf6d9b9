#include "ui/report/trip_sheets.h"

#include "engine/io/files.h"
#include "engine/support/parallel.h"
#include "ui/drawing/colours.h"
#include "ui/drawing/figure_tables.h"
#include "ui/drawing/histogram.h"
#include "ui/drawing/map_painter.h"
#include "ui/report/directions.h"
#include "ui/report/page_writer.h"

namespace scarp {
namespace {

class TripSheets {
    Q_DECLARE_TR_FUNCTIONS(TripSheets)

public:
    TripSheets(QIODevice& output, const Instance& instance, const MapScene& scene)
        : scene_(scene), instance_(instance), words_(scene.network()), directions_(instance_),
          title_(Wording::networkTitle(scene.network())), pages_(output, title_) {}

    void addComparison(const std::vector<const PlanReport*>& reports) {
        pages_.startPage(title_);
        pages_.heading(tr("%1: plans compared").arg(title_));
        pages_.paragraph(Wording::assumptions(reports.front()->settings) + ' ' +
                         tr("All plans face the same days. The best value in each row is bold."));
        addFigures(FigureTables::comparison(scene_.network(), reports), 1.3);
        const CostBins bins = CostBins::covering(reports);
        for (const PlanReport* report : reports) {
            const QRectF area = pages_.figure(170);
            const QRectF map = area.adjusted(0, 18, -0.63 * area.width(), 0);
            setTextSize(pages_.painter(), 12, true);
            pages_.painter().setPen(colours::kInk);
            pages_.painter().drawText(area, Qt::AlignLeft, Wording::planTitle(report->settings));
            drawMap(map, scene_.workBounds(), PlanOverlay::of(instance_, *report), {.lettering = false});
            Histogram(*report, bins, words_.costAxis())
                .paint(pages_.painter(), area.adjusted(map.width() + 4, 0, 0, 0));
        }
    }

    void addPlan(const PlanReport& report, const std::stop_token& stop) {
        const PlanOverlay overlay = PlanOverlay::of(instance_, report);
        addSummary(report, overlay);
        for (int trip = 0; trip < sizeOf(report.plan); ++trip) {
            throwIfStopped(stop);
            addTrip(report, overlay.only(trip), trip);
        }
    }

private:
    [[nodiscard]] QString planTitle(const PlanReport& report) const {
        return tr("%1: %2").arg(title_, Wording::planTitle(report.settings));
    }

    void addSummary(const PlanReport& report, const PlanOverlay& overlay) {
        pages_.startPage(planTitle(report));
        pages_.heading(planTitle(report));
        pages_.paragraph(tr("%n trip(s), at a planned cost of %1. A vehicle holds %2.", nullptr, sizeOf(report.plan))
                             .arg(words_.cost(report.forecast.cost), words_.demand(instance_.problem().capacity())) +
                         ' ' + Wording::assumptions(report.settings));
        for (const QString& caution : FigureTables::cautions(report)) {
            pages_.paragraph(caution, true);
        }
        drawMap(pages_.figure(390), scene_.workBounds(), overlay, {});
        addFigures(FigureTables::risk(scene_.network(), report), 1);
        Histogram(report, CostBins::covering({&report}), words_.costAxis()).paint(pages_.painter(), pages_.figure(170));
        addFigures(FigureTables::trips(instance_, report), 0.4);
        std::vector<PageWriter::Row> unserved;
        for (const auto& [site, reason] : instance_.survey().unserved) {
            const Network& network = scene_.network();
            const QString name = site.isPoint ? QString() : QString::fromStdString(network.links[site.index].name);
            unserved.push_back({{QString::fromStdString(site.id(network)), name, Wording::phrase(reason)}});
        }
        if (!unserved.empty()) {
            pages_.heading(tr("Not served by any trip"), 14);
            pages_.table({{tr("Id")}, {tr("Street"), 2}, {tr("Reason"), 2}}, unserved);
        }
    }

    void addTrip(const PlanReport& report, const PlanOverlay& overlay, int index) {
        const Problem& problem = instance_.problem();
        const Trip& trip = report.plan[index];
        const PlanOverlay::FillUp* fillUp = overlay.fillUpOf(index);
        const QString name = tr("Trip %1 of %2").arg(index + 1).arg(report.plan.size());
        pages_.startPage(planTitle(report) + " · " + name);
        pages_.heading(name);
        pages_.paragraph(tr("Planned cost %1. Expected load %2 of %3. The vehicle fills up early on %4 of days.")
                             .arg(words_.cost(problem.inUserUnits(tripCost(problem, trip))),
                                  words_.demand(tripLoad(problem, trip)), words_.demand(problem.capacity()),
                                  Wording::percent(report.simulation.overflowShare[index])));
        MapStyle style{.litTrip = index};
        std::vector<PageWriter::Row> rows;
        for (const Direction& step :
             directions_.of(trip, report.paths[index], fillUp != nullptr ? fillUp->position : -1)) {
            const QString number = QString::number(rows.size() + 1);
            PageWriter::Row row{{number, step.service ? tr("SERVE") : tr("travel"), step.street, step.from, step.to,
                                 words_.cost(step.cost), step.service ? words_.demand(step.load) : QString()}};
            row.boldCells = step.service ? QList<int>{1, 2} : QList<int>();
            row.faint = !step.service;
            row.tickBox = step.service;
            if (fillUp != nullptr && step.firstTask == fillUp->position) {
                row.alert =
                    tr("Most likely to be full before step %1. If so, unload at the depot and come back; that adds %2.")
                        .arg(number, words_.cost(problem.inUserUnits(tripDetours(problem, trip)[fillUp->position])));
            }
            if (step.service && step.middleStep >= 0) {
                style.passLabels.emplace_back(step.middleStep, number);
            }
            rows.push_back(std::move(row));
        }
        rows.push_back({{QString::number(rows.size() + 1),
                         tr("UNLOAD"),
                         tr("Depot"),
                         {},
                         {},
                         problem.unloadCost() > 0 ? words_.cost(problem.inUserUnits(problem.unloadCost())) : QString()},
                        {1, 2},
                        false,
                        true});
        drawTripMaps(report.paths[index], overlay, style);
        pages_.table({{tr("Step"), 0.55},
                      {tr("Action"), 0.95},
                      {tr("Street"), 2.3},
                      {tr("From"), 1.7},
                      {tr("To"), 1.7},
                      {tr("Cost"), 0.95, Qt::AlignRight},
                      {tr("Load"), 1.1, Qt::AlignRight},
                      {QString(), 0.45}},
                     rows);
    }

    /// Where the streets to serve are a small part of the trip, they get the map, and the whole trip a small one.
    void drawTripMaps(const Path& path, const PlanOverlay& overlay, const MapStyle& style) {
        const QRectF area = pages_.figure(480);
        Path served = path;
        std::erase_if(served, [](Step step) { return !step.service; });
        const QRectF whole = scene_.boundsOf(path);
        const QRectF part = scene_.boundsOf(served);
        const QRectF detail = area.adjusted(0, 0, -0.24 * area.width(), 0);
        if (sizeOf(served) < 12 || fitting(part, detail).m11() < 1.15 * fitting(whole, area).m11()) {
            drawMap(area, whole, overlay, style);
            return;
        }
        drawMap(detail, part, overlay, style);
        const double side = area.width() - detail.width() - 6;
        drawMap({area.right() - side, area.top(), side, 1.3 * side}, whole, overlay, {style.litTrip, false});
    }

    void addFigures(const FigureTable& figures, double titleWidth) {
        std::vector<PageWriter::Column> columns{{figures.header.front(), titleWidth}};
        for (const QString& title : figures.header.sliced(1)) {
            columns.push_back({title, 1, Qt::AlignRight});
        }
        std::vector<PageWriter::Row> rows;
        for (const FigureTable::Row& figure : figures.rows) {
            PageWriter::Row& row = rows.emplace_back(PageWriter::Row{QStringList{figure.title} + figure.cells});
            std::ranges::transform(figure.best, std::back_inserter(row.boldCells), [](int cell) { return cell + 1; });
        }
        pages_.table(columns, rows);
    }

    void drawMap(const QRectF& frame, const QRectF& world, const PlanOverlay& overlay, const MapStyle& style) {
        QPainter& painter = pages_.painter();
        const MapProjection view(scene_, fitting(world, mapInterior(frame, style.lettering)), frame);
        MapPainter(painter, view, overlay, style).paint();
        painter.setPen(QPen(colours::kRule, 1));
        painter.setBrush(Qt::NoBrush);
        painter.drawRect(frame);
    }

    const MapScene& scene_;
    const Instance& instance_;
    Wording words_;
    Directions directions_;
    QString title_;
    PageWriter pages_;
};

} // namespace

void saveTripSheets(const QString& path, const Instance& instance, const MapScene& scene,
                    const std::vector<const PlanReport*>& reports, const std::stop_token& stop) {
    writeFile(path, [&](QIODevice& file) {
        TripSheets sheets(file, instance, scene);
        if (reports.size() > 1) {
            sheets.addComparison(reports);
        }
        for (const PlanReport* report : reports) {
            sheets.addPlan(*report, stop);
        }
    });
}

} // namespace scarp
