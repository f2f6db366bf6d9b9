#include "ui/window/commands/file_commands.h"

#include "engine/files/files.h"
#include "engine/settings/learned_settings.h"
#include "ui/import/import_dialog.h"
#include "ui/sheets/exports.h"
#include "ui/window/commands/preferences.h"

#include <QApplication>
#include <QDir>
#include <QFileDialog>
#include <QMessageBox>
#include <QPushButton>

namespace scarp {

QString askWhatToOpen(QWidget* window, const QString& title, const QString& filter) {
    QString path = QFileDialog::getOpenFileName(window, title, Preferences::folder(),
                                                filter + ";;" + FileCommands::tr("All files (*)"));
    if (!path.isEmpty()) {
        Preferences::setFolder(QFileInfo(path).path());
    }
    return path;
}

QString askWhereToSave(QWidget* window, const QString& title, const QString& name,
                       const QList<std::pair<QString, QString>>& filters) {
    QStringList lines;
    for (const auto& [description, suffix] : filters) {
        lines.append(QString("%1 (*.%2)").arg(description, suffix));
    }
    QFileDialog dialog(window, title, Preferences::folder(), lines.join(";;"));
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(filters.front().second);
    dialog.selectFile(fileNameFrom(name) + '.' + filters.front().second);
    QObject::connect(&dialog, &QFileDialog::filterSelected, [&](const QString& line) {
        dialog.setDefaultSuffix(filters.value(lines.indexOf(line), filters.front()).second);
    });
    while (dialog.exec() == QDialog::Accepted) {
        Preferences::setFolder(dialog.directory().path());
        const QString chosen = dialog.selectedFiles().front();
        const bool suffixFits = std::ranges::any_of(
            filters, [&](const auto& filter) { return chosen.endsWith('.' + filter.second, Qt::CaseInsensitive); });
        QString path = suffixFits ? chosen : chosen + '.' + dialog.defaultSuffix();
        // The dialog has asked about replacing only the name as it was typed.
        if (suffixFits || !QFileInfo::exists(path)) {
            return path;
        }
        dialog.selectFile(path);
    }
    return {};
}

void FileCommands::addTo(QMenu* menu, Commands& commands) {
    // Conditions are checked on every change of selection, which is too often to ask the disk.
    const auto askDisk = [this, &commands] {
        hasRecentFiles_ = !Preferences::recentFiles().isEmpty();
        hasOrphans_ = !recovery_.orphans().empty();
        commands.refresh();
    };
    connect(menu, &QMenu::aboutToShow, this, askDisk);
    connect(&recovery_, &Recovery::orphansChanged, this, askDisk);
    askDisk();
    const auto idle = [this] { return document_.idle(); };
    const auto hasProject = [this] {
        return document_.prepared() && document_.activity().kind() != Activity::Kind::opening;
    };
    commands.add(
        menu, "open", tr("&Open…"), QKeySequence::Open, [this] { askToOpen(); }, idle);
    commands.addMenu(
        menu, "recent", tr("Open &recent"),
        [this](QMenu& files) {
            for (const QString& path : Preferences::recentFiles()) {
                files.addAction(menuText(QDir::toNativeSeparators(path)), this, [this, path] { open(path); });
            }
        },
        [this] { return document_.idle() && hasRecentFiles_; });
    commands.add(
        menu, "sample", tr("Open the sa&mple town"), {}, [this] { openSample(); }, idle);
    commands.add(
        menu, "sampleFleet", tr("Open the sample town with a mi&xed fleet"), {},
        [this] {
            if (mayDiscard()) {
                storage_.open(":/sample/wrenfold.json", {{"fleet", ":/sample/wrenfold-fleet.csv"},
                                                         {"cost", "money"},
                                                         {"currency", "£"},
                                                         {"start-time", "7:00"},
                                                         {"break", "16200,1800"}});
            }
        },
        idle);
    commands.add(
        menu, "recover", tr("Recover &unsaved work"), {},
        [this] {
            if (const std::vector<Recovery::Orphan> orphans = recovery_.orphans(); !orphans.empty()) {
                recover(orphans.front());
            }
        },
        [this] { return document_.idle() && hasOrphans_; });
    commands.add(
        menu, "importPlan", tr("Read a p&lan from a list…"), tr("Ctrl+Shift+O"), [this] { askForPlan(); },
        [this] { return document_.idle() && document_.prepared(); });
    menu->addSeparator();
    commands.add(
        menu, "save", tr("&Save"), QKeySequence::Save, [this] { save(false); }, hasProject);
    commands.add(
        menu, "saveAs", tr("Save &as…"), tr("Ctrl+Shift+S"), [this] { save(true); }, hasProject);
}

bool FileCommands::mayDropSearches() {
    using enum Activity::Kind;
    const bool searches = document_.activity().kind() == searching || document_.activity().kind() == simulating;
    QStringList losses;
    if (searches) {
        losses.append(tr("A search is still running, and the best plan that it has found would be lost."));
    } else if (document_.activity().kind() == saving) {
        losses.append(tr("A file is still being made, and would not be saved."));
    }
    if (const int unkept = searches_.unkeptCandidates(); unkept > 0) {
        losses.append(tr("%n plan(s) of the sweep would be lost. A project keeps only those that you have opened.",
                         nullptr, unkept));
    }
    if (losses.isEmpty()) {
        return true;
    }
    QMessageBox question(QMessageBox::Warning, tr("Scarp"), losses.join("\n\n"),
                         QMessageBox::Discard | QMessageBox::Cancel, window_);
    question.setDefaultButton(QMessageBox::Cancel);
    const QAbstractButton* keep =
        searches ? question.addButton(tr("&Stop and keep its plan"), QMessageBox::AcceptRole) : nullptr;
    const int answer = question.exec();
    if (keep != nullptr && question.clickedButton() == keep) {
        document_.activity().stop();
        return false;
    }
    return answer == QMessageBox::Discard;
}

bool FileCommands::mayDiscard() {
    storage_.finishSaving();
    if (!mayDropSearches()) {
        return false;
    }
    if (!storage_.modified()) {
        return true;
    }
    QMessageBox question(QMessageBox::Warning, tr("Scarp"),
                         tr("Save the changes to %1?").arg(Wording::networkTitle(document_.prepared()->network())),
                         QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, window_);
    question.setTextFormat(Qt::PlainText);
    const int answer = question.exec();
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save(false, true));
}

void FileCommands::openSample() {
    if (mayDiscard()) {
        storage_.openCopy(":/sample/wrenfold.scarp");
    }
}

void FileCommands::saveExample() {
    const QString chosen =
        QFileDialog::getExistingDirectory(window_, tr("Choose a folder for the example"), Preferences::folder());
    if (chosen.isEmpty()) {
        return;
    }
    // In a new folder, they replace nothing.
    QString folder = chosen + "/wrenfold-example";
    for (int number = 2; QFileInfo::exists(folder); ++number) {
        folder = chosen + QString("/wrenfold-example-%1").arg(number);
    }
    Preferences::setFolder(folder);
    storage_.save(folder, [folder](const std::stop_token&, const ShareDone&) {
        QDir().mkpath(folder);
        for (const QFileInfo& file : QDir(":/example").entryInfoList()) {
            writeFile(folder + '/' + file.fileName(), readFile(file.filePath()));
        }
    });
}

void FileCommands::recover(const Recovery::Orphan& orphan) {
    if (mayDiscard()) {
        recovery_.recover(orphan);
    }
}

void FileCommands::open(const QString& path) {
    SourceKind kind = SourceKind::complete;
    try {
        kind = sourceKindOf(path);
    } catch (const InputError&) {
        Q_EMIT document_.failed(std::current_exception());
        return;
    }
    if (!document_.idle() || !mayDiscard()) {
        return;
    }
    Preferences::addRecentFile(path);
    if (kind == SourceKind::complete) {
        storage_.open(path);
        return;
    }
    auto* dialog = new ImportDialog(path, kind, window_);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &QDialog::accepted, this, [this, dialog] {
        PlanSettings settings = document_.project().settings;
        dialog->assumptions().applyTo(settings);
        settings.crews.keep = 0;
        carryLearnedFrom(document_.project().settings, settings);
        storage_.open(dialog->scene()->scenario(), settings);
    });
    dialog->open();
}

void FileCommands::askToOpen() {
    if (const QString path = askWhatToOpen(window_, tr("Open a project or a network"),
                                           tr("Projects and road networks (%1)").arg(networkFilePatterns().join(' ')));
        !path.isEmpty()) {
        open(path);
    }
}

void FileCommands::askForPlan() {
    if (const QString path =
            askWhatToOpen(window_, tr("Read a plan"), tr("Lists of trips (*.csv *.tsv *.xlsx *.json)"));
        !path.isEmpty()) {
        document_.importPlan(path);
    }
}

bool FileCommands::save(bool askWhere, bool waiting) {
    storage_.finishSaving();
    QString path = storage_.path();
    if (askWhere || path.isEmpty()) {
        const QString name =
            path.isEmpty() ? Wording::text(document_.prepared()->network().name) : QFileInfo(path).completeBaseName();
        path = askWhereToSave(window_, tr("Save the project"), name, {{tr("Scarp projects"), "scarp"}});
    }
    if (path.isEmpty()) {
        return false;
    }
    if (!waiting) {
        storage_.startSaving(path, [this](bool saved) {
            if (saved) {
                Preferences::addRecentFile(storage_.path());
            }
        });
        return true;
    }
    QApplication::setOverrideCursor(Qt::WaitCursor);
    const bool saved = storage_.saveProject(path);
    QApplication::restoreOverrideCursor();
    if (saved) {
        Preferences::addRecentFile(storage_.path());
    }
    // The window may be about to close, and take its notice with it.
    if (saved && storage_.path() != path) {
        QMessageBox message(QMessageBox::Warning, tr("Scarp"),
                            tr("Another program has changed %1, so your work was saved as %2.")
                                .arg(QDir::toNativeSeparators(path), QDir::toNativeSeparators(storage_.path())),
                            QMessageBox::Ok, window_);
        message.setTextFormat(Qt::PlainText);
        message.exec();
    }
    return saved;
}

} // namespace scarp
