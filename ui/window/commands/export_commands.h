#pragma once

#include "ui/window/commands/commands.h"
#include "ui/window/commands/handout.h"

class QMenu;

namespace scarp {

class Picture;

/// Everything that is handed out: sheets, reports, files for other programs, and pictures.
class ExportCommands : public QObject {
    Q_OBJECT

public:
    ExportCommands(Workbench& bench, QWidget* window) : QObject(window), bench_(bench), window_(window) {}

    void addTo(QMenu* menu, Commands& commands);

private:
    [[nodiscard]] bool hasPlan() const { return bench_.document.idle() && bench_.document.currentPlan(); }
    /// Whether the comparison is on show, and so is what gets printed.
    [[nodiscard]] bool comparing() const { return bench_.comparison.reports().size() > 1; }
    void addFormats(QMenu* menu, Commands& commands);
    void exportPlan(const QString& title, const QString& kind, const QString& suffix);
    void exportComparison(const QString& title, SheetOptions::Pages pages);
    void exportAs(const QString& title, const QString& name, const std::pair<QString, QString>& filter,
                  Handout handout);
    void exportStreetDays();
    void savePictureOf(Picture& picture);

    Workbench& bench_;
    QWidget* window_;
    QAction* onlySelected_ = nullptr;
};

} // namespace scarp
