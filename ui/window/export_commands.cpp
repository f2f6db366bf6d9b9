#include "ui/window/export_commands.h"

#include "engine/export/route_files.h"
#include "engine/files/files.h"
#include "ui/charts/picture.h"
#include "ui/drawing/picture_file.h"
#include "ui/sheets/exports.h"
#include "ui/sheets/sheet_fonts.h"
#include "ui/window/file_commands.h"
#include "ui/window/preferences.h"
#include "ui/window/print_preview.h"

#include <QPainter>
#include <QPrintDialog>
#include <QPrinter>

namespace scarp {

namespace {

/// What is to be handed out, in a form that another thread can hold on to.
struct Subject {
    std::shared_ptr<const Instance> instance;
    std::shared_ptr<const MapScene> scene;
    std::shared_ptr<const StoredPlan> plan;
    std::vector<Document::PlanPointer> reports;
    SheetOptions options = Preferences::sheetOptions();
    std::optional<int> weekday;

    Subject(const Workbench& bench, bool ofComparison)
        : instance(bench.document.instance()), scene(bench.scene),
          plan(bench.document.project().plans[bench.document.currentIndex()]), weekday(bench.weekday) {
        if (ofComparison) {
            reports = bench.comparison.reports();
            options.reference = bench.comparison.reference();
            options.reportOnly = true;
        }
    }

    /// The figures on screen may still rest on a part of the simulated days, so a single plan is judged anew.
    [[nodiscard]] Exhibit exhibit(const std::stop_token& stop = {}) {
        if (reports.empty()) {
            const PlanReport whole = assess(*instance, *plan, plan->settings, stop);
            reports.push_back(
                std::make_shared<const PlanReport>(weekday ? dayOf(*instance, whole, *weekday, stop) : whole));
        }
        Exhibit shown{*instance, *scene};
        std::ranges::transform(reports, std::back_inserter(shown.reports),
                               [](const Document::PlanPointer& report) { return report.get(); });
        return shown;
    }
};

} // namespace

void ExportCommands::addTo(QMenu* menu, Commands& commands) {
    // Queued, because a save clears the window's notice.
    connect(
        &bench_.document, &Document::saved, this,
        [this](const QString& path) {
            if (isDrawn(path) && bench_.document.currentPlan()) {
                warnOfMissingFonts();
            }
        },
        Qt::QueuedConnection);
    const auto hasPlan = [this] { return bench_.document.idle() && bench_.document.currentPlan(); };
    const auto onGlobe = [this, hasPlan] { return hasPlan() && bench_.scene->network().plane; };
    commands.add(
        menu, "print", tr("Preview and &print…"), QKeySequence::Print, [this] { preview(); }, hasPlan);
    commands.add(
        menu, "sheets", tr("Save &trip sheets…"), tr("Ctrl+T"),
        [this] {
            exportAs(tr("Save trip sheets"), {{tr("PDF files"), "pdf"}}, false);
        },
        hasPlan);
    commands.add(
        menu, "report", tr("Save the &comparison report…"), tr("Ctrl+Shift+T"),
        [this] {
            exportAs(tr("Save the comparison report"), {{tr("PDF files"), "pdf"}}, true);
        },
        [this, hasPlan] { return hasPlan() && comparing(); });
    QMenu* exports = menu->addMenu(tr("&Export"));
    const auto addFormat = [&](const QString& suffix, const QString& text, const QKeySequence& keys,
                               const Commands::Condition& usable) {
        commands.add(
            exports, suffix, text, keys,
            [this, suffix] {
                exportAs(tr("Export the plan"), {{suffix.toUpper(), suffix}}, false);
            },
            usable);
    };
    addFormat("zip", tr("Each vehicle's sheet and track (&ZIP)…"), tr("Ctrl+E"), hasPlan);
    addFormat("gpx", tr("All trips as tracks (GP&X)…"), {}, onGlobe);
    addFormat("gpkg", tr("A layer for a GIS (Geo&Package)…"), {}, onGlobe);
    addFormat("geojson", tr("A layer for the web (&GeoJSON)…"), {}, onGlobe);
    addFormat("csv", tr("Steps for a spreadsheet (&CSV)…"), {}, hasPlan);
    addFormat("json", tr("The plan and its figures (&JSON)…"), {}, hasPlan);
    commands.add(
        exports, "streetDays", tr("Streets with their &days (CSV)…"), {}, [this] { exportStreetDays(); },
        [this, hasPlan] { return hasPlan() && bench_.scene->fleet().week; });
    commands.addMenu(
        exports, "picture", tr("A p&icture (PNG or SVG)"),
        [this](QMenu& pictures) {
            for (QWidget* widget : window_->findChildren<QWidget*>()) {
                if (auto* picture = dynamic_cast<Picture*>(widget); picture != nullptr && picture->isVisible()) {
                    pictures.addAction(menuText(picture->accessibleName()) + "…", picture,
                                       [this, picture] { savePictureOf(*picture); });
                }
            }
        },
        [this] { return bench_.document.instance() != nullptr; });
}

void ExportCommands::exportAs(const QString& title, const QList<std::pair<QString, QString>>& filters,
                              bool ofComparison) {
    Subject subject(bench_, ofComparison);
    const QString name = Wording::text(subject.instance->network().name) + ' ' +
                         (ofComparison ? tr("comparison")
                                       : Wording::text(subject.plan->name) +
                                             (subject.weekday ? ' ' + Wording::weekday(*subject.weekday) : QString()));
    if (const QString path = askWhereToSave(window_, title, name, filters); !path.isEmpty()) {
        bench_.document.save(path, [path, subject](const std::stop_token& stop, const ShareDone& progress) mutable {
            exportPlans(path, subject.exhibit(stop), {subject.options}, stop, progress);
        });
    }
}

void ExportCommands::exportStreetDays() {
    if (const QString path = askWhereToSave(window_, tr("Export the plan"), tr("collection days"), {{"CSV", "csv"}});
        !path.isEmpty()) {
        bench_.document.save(path, [path, instance = bench_.document.instance(),
                                    report = bench_.document.currentPlan()](const std::stop_token&, const ShareDone&) {
            writeFile(path, streetDaysCsv(*instance, report->plan));
        });
    }
}
void ExportCommands::warnOfMissingFonts() {
    Document& document = bench_.document;
    if (const std::optional<Phrase> warning =
            missingFont({*document.instance(), *bench_.scene, {document.currentPlan().get()}})) {
        Q_EMIT document.noted(tr("On paper, %1.").arg(Wording::phrase(*warning)));
    }
}

struct ExportCommands::Printout {
    Subject subject;
    std::unique_ptr<Sheets> sheets;
    QByteArray pdf;
};

void ExportCommands::preview() {
    const auto printout = std::make_shared<Printout>(Printout{Subject(bench_, comparing())});
    bench_.document.produce(
        [printout](const std::stop_token& stop, const ShareDone& progress) {
            printout->sheets =
                std::make_unique<Sheets>(printout->subject.exhibit(stop), printout->subject.options, stop, progress);
            printout->pdf = printout->sheets->pdf(stop);
        },
        [this, printout] { showPreview(printout); });
}

void ExportCommands::showPreview(const std::shared_ptr<Printout>& printout) {
    warnOfMissingFonts();
    auto* dialog = new PrintPreview(std::move(printout->pdf), window_);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(
        dialog, &QDialog::accepted, this, [this, printout] { print(printout); }, Qt::QueuedConnection);
    dialog->open();
}

void ExportCommands::print(const std::shared_ptr<Printout>& printout) {
    const auto printer = std::make_shared<QPrinter>(QPrinter::HighResolution);
    printer->setPageLayout(pageLayoutFor(printout->subject.options.paper));
    printer->setDocName(Wording::networkTitle(printout->subject.instance->network()));
    if (QPrintDialog(printer.get(), window_).exec() != QDialog::Accepted) {
        return;
    }
    bench_.document.produce(
        [printout, printer](const std::stop_token& stop, const ShareDone& progress) {
            // While the painter lives, so that the pages so far are not sent off.
            printout->sheets->reportTo([&](double share) {
                progress(share);
                if (stop.stop_requested()) {
                    printer->abort();
                }
            });
            printout->sheets->paint(*printer, stop);
        },
        [] {});
}

void ExportCommands::savePictureOf(Picture& picture) {
    const QString path =
        askWhereToSave(window_, tr("Save a picture"), picture.accessibleName(), {{"PNG", "png"}, {"SVG", "svg"}});
    try {
        if (!path.isEmpty()) {
            savePicture(path, picture.size(),
                        [&](QPainter& painter, const QRectF&) { picture.paintPicture(painter, colours::kLight); });
            Q_EMIT bench_.document.saved(path);
        }
    } catch (const OutputError&) {
        Q_EMIT bench_.document.failed(std::current_exception());
    }
}

} // namespace scarp
