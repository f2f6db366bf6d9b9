#include "ui/window/commands/export_commands.h"

#include "engine/export/route_files.h"
#include "engine/files/files.h"
#include "ui/charts/picture.h"
#include "ui/drawing/picture_file.h"
#include "ui/sheets/exports.h"
#include "ui/window/commands/file_commands.h"
#include "ui/window/commands/print_preview.h"

#include <QPainter>

namespace scarp {

void ExportCommands::addTo(QMenu* menu, Commands& commands) {
    // Queued, because a save clears the window's notice.
    connect(
        &bench_.storage, &Storage::saved, this,
        [this](const QString& path) {
            if (isDrawn(path) && bench_.document.currentPlan()) {
                warnOfMissingFonts(bench_);
            }
        },
        Qt::QueuedConnection);
    const auto withPlan = [this] { return hasPlan(); };
    const auto withComparison = [this] { return hasPlan() && comparing(); };
    commands.add(
        menu, "print", tr("Preview and &print…"), QKeySequence::Print,
        [this] { (new PrintPreview(bench_, comparing(), window_))->open(); }, withPlan);
    commands.add(
        menu, "sheets", tr("Save &trip sheets…"), tr("Ctrl+T"),
        [this] { exportPlan(tr("Save trip sheets"), tr("PDF files"), "pdf"); }, withPlan);
    commands.add(
        menu, "brief", tr("Save one page for a mana&ger…"), {},
        [this] { exportComparison(tr("Save one page for a manager"), SheetOptions::Pages::brief); }, withComparison);
    commands.add(
        menu, "report", tr("Save the &comparison report…"), tr("Ctrl+Shift+T"),
        [this] { exportComparison(tr("Save the comparison report"), SheetOptions::Pages::office); }, withComparison);
    addFormats(menu->addMenu(tr("&Export")), commands);
}

void ExportCommands::addFormats(QMenu* menu, Commands& commands) {
    const auto withPlan = [this] { return hasPlan(); };
    const auto onGlobe = [this] { return hasPlan() && bench_.scene->network().plane; };
    onlySelected_ = commands.add(
        menu, "onlySelected", tr("Only the &selected trips"), {}, [] {},
        [this] { return hasPlan() && !bench_.selection.trips().empty(); });
    onlySelected_->setCheckable(true);
    // It must not lie in wait for a later selection.
    connect(&bench_.selection, &Selection::changed, this, [this] { onlySelected_->setChecked(false); });
    menu->addSeparator();
    const auto addFormat = [&](const QString& suffix, const QString& text, const QKeySequence& keys,
                               const Commands::Condition& usable) {
        commands.add(
            menu, suffix, text, keys, [this, suffix] { exportPlan(tr("Export the plan"), suffix.toUpper(), suffix); },
            usable);
    };
    addFormat("zip", tr("Each vehicle's sheet and track (&ZIP)…"), tr("Ctrl+E"), withPlan);
    addFormat("gpx", tr("Trips as tracks (GP&X)…"), {}, onGlobe);
    addFormat("gpkg", tr("A layer for a GIS (Geo&Package)…"), {}, onGlobe);
    addFormat("geojson", tr("A layer for the web (&GeoJSON)…"), {}, onGlobe);
    addFormat("csv", tr("Steps for a spreadsheet (&CSV)…"), {}, withPlan);
    addFormat("json", tr("The plan and its figures (&JSON)…"), {}, withPlan);
    commands.add(
        menu, "streetDays", tr("Streets with their &days (CSV)…"), {}, [this] { exportStreetDays(); },
        [this] { return hasPlan() && bench_.scene->fleet().week; });
    commands.addMenu(
        menu, "picture", tr("A p&icture (PNG or SVG)"),
        [this](QMenu& pictures) {
            for (QWidget* widget : window_->findChildren<QWidget*>()) {
                if (auto* picture = dynamic_cast<Picture*>(widget); picture != nullptr && picture->isVisible()) {
                    pictures.addAction(menuText(picture->accessibleName()) + "…", picture,
                                       [this, picture] { savePictureOf(*picture); });
                }
            }
        },
        [this] { return bench_.document.prepared() != nullptr; });
}

void ExportCommands::exportPlan(const QString& title, const QString& kind, const QString& suffix) {
    const PlanReport& report = *bench_.document.currentPlan();
    Handout handout(bench_, false);
    QString name = Wording::text(report.name);
    if (onlySelected_->isChecked()) {
        handout.keepOnly(bench_.selection.trips());
        name += ' ' + tr("selected trips");
    } else if (bench_.weekday) {
        const std::vector<int> trips = tripsOnDay(report.plan, *bench_.weekday);
        // A day without trips is refused when it is judged.
        suffix == "json" || trips.empty() ? handout.judgeOnly(*bench_.weekday) : handout.keepOnly(trips);
        name += ' ' + Wording::weekday(*bench_.weekday);
    }
    exportAs(title, name, {kind, suffix}, std::move(handout));
}

void ExportCommands::exportComparison(const QString& title, SheetOptions::Pages pages) {
    Handout handout(bench_, true);
    handout.options.pages = pages;
    exportAs(title, pages == SheetOptions::Pages::brief ? tr("recommendation") : tr("comparison"),
             {tr("PDF files"), "pdf"}, std::move(handout));
}

void ExportCommands::exportAs(const QString& title, const QString& name, const std::pair<QString, QString>& filter,
                              Handout handout) {
    const QString path =
        askWhereToSave(window_, title, Wording::text(handout.prepared().network().name) + ' ' + name, {filter});
    if (!path.isEmpty()) {
        bench_.storage.save(
            path, [path, own = std::move(handout)](const std::stop_token& stop, const ShareDone& progress) mutable {
                exportPlans(path, own.exhibit(stop), {own.options}, stop, progress);
            });
    }
}

void ExportCommands::exportStreetDays() {
    if (const QString path = askWhereToSave(window_, tr("Export the plan"), tr("collection days"), {{"CSV", "csv"}});
        !path.isEmpty()) {
        bench_.storage.save(path, [path, prepared = bench_.document.prepared(),
                                   report = bench_.document.currentPlan()](const std::stop_token&, const ShareDone&) {
            writeFile(path, streetDaysCsv(*prepared, report->plan));
        });
    }
}
void ExportCommands::savePictureOf(Picture& picture) {
    const QString path =
        askWhereToSave(window_, tr("Save a picture"), picture.accessibleName(), {{"PNG", "png"}, {"SVG", "svg"}});
    try {
        if (!path.isEmpty()) {
            savePicture(path, picture.size(),
                        [&](QPainter& painter, const QRectF&) { picture.paintPicture(painter, colours::kLight); });
            Q_EMIT bench_.storage.saved(path);
        }
    } catch (const OutputError&) {
        Q_EMIT bench_.document.failed(std::current_exception());
    }
}

} // namespace scarp
