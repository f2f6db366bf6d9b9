#include "ui/sheets/exports.h"

#include "engine/export/report_json.h"
#include "engine/export/route_files.h"
#include "engine/files/archive.h"
#include "engine/files/files.h"
#include "engine/files/text.h"
#include "ui/drawing/charts/histogram.h"
#include "ui/drawing/charts/timeline.h"
#include "ui/drawing/layers/map_painter.h"
#include "ui/drawing/picture_file.h"
#include "ui/drawing/trip_colours.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace scarp {

namespace {

/// A sheet, and a track if the network is on the globe, for each vehicle; without a working day, for each trip.
void addCrewFiles(const Exhibit& exhibit, SheetOptions options, const QString& prefix, const std::stop_token& stop,
                  const ShareDone& progress, std::vector<ArchiveEntry>& entries) {
    const Plan& plan = exhibit.reports.front()->plan;
    const bool byVehicle = exhibit.prepared.problem().day().has_value();
    std::vector<std::vector<int>> crews(plan.roundCount());
    for (const int trip : Plans{{}, options.trips}.tripsOf(*exhibit.reports.front())) {
        crews[plan.placeOf(trip).round].push_back(trip);
    }
    const int digits = sizeOf(QString::number(crews.size()));
    options.pages = SheetOptions::Pages::crews;
    Sheets sheets(exhibit, options, stop, progress);
    for (int crew = 0; crew < sizeOf(crews); ++crew) {
        if (crews[crew].empty()) {
            continue;
        }
        const Round& round = plan.rounds[crew];
        const QString own =
            Wording::text(byVehicle || round.trips.front().name.empty() ? round.name : round.trips.front().name);
        const QString name =
            prefix +
            (exhibit.prepared.fleet().week ? QString("_%1-%2").arg(round.day + 1).arg(kWeekdayNames.at(round.day))
                                           : QString()) +
            (byVehicle ? "_vehicle-" : "_trip-") +
            QString::number(byVehicle ? plan.vehicleNumber(crew) : crew + 1).rightJustified(digits, '0') +
            (own.isEmpty() ? QString() : '_' + fileNameFrom(own));
        entries.push_back({name + ".pdf", sheets.pdfOfTrips(crews[crew], stop)});
        if (exhibit.prepared.network().plane) {
            entries.push_back({name + ".gpx", crews[crew].size() == round.trips.size()
                                                  ? sheets.gpxOfTrips(crews[crew])
                                                  : gpxOf(exhibit.prepared, {exhibit.reports, crews[crew]})});
        }
    }
}

QByteArray crewArchive(const Exhibit& exhibit, const SheetOptions& options, const std::stop_token& stop,
                       const ShareDone& progress) {
    std::vector<ArchiveEntry> entries;
    int number = 0;
    for (const PlanReport* report : exhibit.reports) {
        const QString name = fileNameFrom(Wording::text(report->name));
        const ShareDone ofPlan = [&](double share) {
            if (progress) {
                progress((number - 1 + share) / sizeOf(exhibit.reports));
            }
        };
        ++number;
        addCrewFiles({exhibit.prepared, exhibit.scene, {report}}, options,
                     exhibit.reports.size() > 1 ? QString("%1_%2").arg(number).arg(name) : name, stop, ofPlan, entries);
    }
    return zipped(entries);
}

QByteArray jsonOf(const Exhibit& exhibit) {
    if (exhibit.reports.size() == 1) {
        return jsonText(planJson(exhibit.prepared, *exhibit.reports.front()));
    }
    std::vector<PlanReport> reports;
    std::ranges::transform(exhibit.reports, std::back_inserter(reports),
                           [](const PlanReport* report) { return *report; });
    return jsonText(comparisonJson(exhibit.prepared, reports));
}

void saveChart(const QString& path, const Exhibit& exhibit, const ExportOptions& options) {
    const PlanReport& report = *exhibit.reports.front();
    if (options.chart == Chart::map || options.chart == Chart::areas) {
        PlanOverlay overlay = options.chart == Chart::areas ? PlanOverlay::ofAreas(exhibit.prepared, report)
                                                            : PlanOverlay::of(exhibit.prepared, report);
        overlay.colours = tripColours(exhibit.prepared.problem(), report.plan, options.sheets.layers.colourBy);
        overlay.keepOnly(Plans{{}, options.sheets.trips}.tripsOf(report));
        savePicture(path, {1200, 900}, [&](QPainter& painter, const QRectF& frame) {
            const MapProjection view(exhibit.scene, fitting(exhibit.scene.workBounds(), mapInterior(frame, true)),
                                     frame);
            paintMap(painter, view, overlay, {.units = options.sheets.units, .layers = options.sheets.layers});
        });
    } else if (options.chart == Chart::histogram) {
        const Histogram histogram(report, CostBins::covering(exhibit.reports),
                                  Wording(exhibit.prepared.scenario(), options.sheets.units));
        savePicture(path, {720, 320}, [&](QPainter& painter, const QRectF& frame) { histogram.paint(painter, frame); });
    } else if (exhibit.prepared.problem().day()) {
        const Timeline timeline(exhibit.prepared, report);
        savePicture(path, {720, static_cast<int>(timeline.neededHeight())},
                    [&](QPainter& painter, const QRectF& frame) { timeline.paint(painter, frame); });
    } else {
        throw InputError(Phrase::tr("a timeline needs a working day, and this network has none"));
    }
}

} // namespace

QStringList exportSuffixes() {
    return {"pdf", "zip", "gpx", "geojson", "gpkg", "csv", "json", "png", "svg"};
}

bool isDrawn(const QString& path) {
    return QStringList{"pdf", "zip", "png", "svg"}.contains(QFileInfo(path).suffix().toLower());
}

void exportPlans(const QString& path, const Exhibit& exhibit, const ExportOptions& options, const std::stop_token& stop,
                 const ShareDone& progress) {
    const QString suffix = QFileInfo(path).suffix().toLower();
    const Plans plans{exhibit.reports, options.sheets.trips};
    const bool isChart = (suffix == "png" || suffix == "svg") && options.chart != Chart::map;
    if (!plans.trips.empty() && (suffix == "json" || isChart || options.streetDays)) {
        throw InputError(Phrase::tr("this export is about a whole plan, and cannot be made for some of its trips"),
                         path.toStdString());
    }
    const std::map<QString, std::function<QByteArray()>> formats{
        {"pdf", [&] { return Sheets(exhibit, options.sheets, stop, progress).pdf(stop); }},
        {"zip", [&] { return crewArchive(exhibit, options.sheets, stop, progress); }},
        {"gpx", [&] { return gpxOf(exhibit.prepared, plans); }},
        {"geojson", [&] { return geoJsonOf(exhibit.prepared, plans); }},
        {"gpkg", [&] { return geoPackageOf(exhibit.prepared, plans); }},
        {"csv",
         [&] {
             return options.streetDays ? streetDaysCsv(exhibit.prepared, exhibit.reports.front()->plan)
                                       : csvOf(exhibit.prepared, plans);
         }},
        {"json", [&] { return jsonOf(exhibit); }}};
    if (options.streetDays && suffix != "csv") {
        throw InputError(Phrase::tr("the file's name must end in one of %1").arg("csv"), path.toStdString());
    }
    if (const auto format = formats.find(suffix); format != formats.end()) {
        writeFile(path, format->second());
    } else if (suffix == "png" || suffix == "svg") {
        saveChart(path, exhibit, options);
    } else {
        throw InputError(Phrase::tr("the file's name must end in one of %1").arg(listed(exportSuffixes(), 20)),
                         path.toStdString());
    }
}

QString fileNameFrom(const QString& text) {
    static const QRegularExpression unsafe(R"([^\p{L}\p{M}\p{N}]+)");
    const QString name = text.split(unsafe, Qt::SkipEmptyParts).join('-').left(60);
    return name.isEmpty() ? "plan" : name;
}

} // namespace scarp
