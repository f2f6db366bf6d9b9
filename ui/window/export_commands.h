#pragma once

#include "ui/window/commands.h"
#include "ui/window/workbench.h"

namespace scarp {

class Picture;

/// Everything that is handed out: sheets, the comparison report, files for other programs, and pictures.
class ExportCommands : public QObject {
    Q_OBJECT

public:
    ExportCommands(Workbench& bench, QWidget* window) : QObject(window), bench_(bench), window_(window) {}

    void addTo(QMenu* menu, Commands& commands);

private:
    /// Whether the comparison is on show, and so is what gets printed.
    [[nodiscard]] bool comparing() const { return bench_.comparison.reports().size() > 1; }
    void exportStreetDays();
    void exportAs(const QString& title, const QList<std::pair<QString, QString>>& filters, bool ofComparison);

    struct Printout;
    void preview();
    void showPreview(const std::shared_ptr<Printout>& printout);
    void print(const std::shared_ptr<Printout>& printout);
    void warnOfMissingFonts();
    void savePictureOf(Picture& picture);

    Workbench& bench_;
    QWidget* window_;
};

} // namespace scarp
