#pragma once

#include "ui/document/recovery.h"
#include "ui/window/commands/commands.h"
#include "ui/window/commands/workbench.h"

namespace scarp {

/// Opening, saving and recovering, with their dialogs.
class FileCommands : public QObject {
    Q_OBJECT

public:
    FileCommands(Workbench& bench, Recovery& recovery, QWidget* window)
        : QObject(window), document_(bench.document), searches_(bench.searches), storage_(bench.storage),
          recovery_(recovery), window_(window) {}

    void addTo(QMenu* menu, Commands& commands);
    void openSample();
    /// Asks for a folder, and puts the files of the manual's worked example into it.
    void saveExample();
    /// A map or a table goes through the import dialog.
    void open(const QString& path);
    void recover(const Recovery::Orphan& orphan);
    /// Says what would be lost, and offers to save unsaved work. False if the user would rather keep it open.
    [[nodiscard]] bool mayDiscard();

private:
    /// Asks only if a search, a sweep or an export would be lost.
    [[nodiscard]] bool mayDropSearches();
    void askToOpen();
    void askForPlan();
    /// In the background, unless `waiting`. False if it is known that nothing was saved.
    bool save(bool askWhere, bool waiting = false);

    Document& document_;
    const Searches& searches_;
    Storage& storage_;
    Recovery& recovery_;
    QWidget* window_;
    bool hasRecentFiles_ = false;
    bool hasOrphans_ = false;
};

/// Empty if the user cancels. `filters` are pairs of a description and a suffix; the name gets the chosen one's suffix
/// unless it has another of them.
[[nodiscard]] QString askWhereToSave(QWidget* window, const QString& title, const QString& name,
                                     const QList<std::pair<QString, QString>>& filters);
[[nodiscard]] QString askWhatToOpen(QWidget* window, const QString& title, const QString& filter);

} // namespace scarp
