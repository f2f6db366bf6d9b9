#pragma once

#include "app/document/document.h"
#include "ui/drawing/map_scene.h"

#include <QMainWindow>

class QCheckBox;
class QLabel;
class QTabWidget;

namespace scarp {

class ComparisonPage;
class PlanPage;
class SettingsPanel;

/// Lays out the pages, and turns the user's commands into calls on the document.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    MainWindow();

    [[nodiscard]] Document& document() { return document_; }
    void openSample();
    /// A map or a table goes through the import dialog.
    void openFile(const QString& path);

private:
    void createActions();
    [[nodiscard]] QWidget* createSidebar();
    [[nodiscard]] QWidget* createBanner();
    void followDocument();
    void showNetwork();
    void showComparison();
    void showNotice(const QString& text);
    void enableActions();

    void askToOpen();
    /// Empty if the user cancels.
    [[nodiscard]] QString askWhereToSave(const QString& title, const QString& filter, const QString& suffix);
    void askToSaveSheets();
    void askToSavePlan();
    void showAbout();

    Document document_;
    std::shared_ptr<const MapScene> scene_;
    QString folder_;

    SettingsPanel* settings_;
    QCheckBox* continue_;
    QTabWidget* pages_;
    PlanPage* planPage_;
    ComparisonPage* comparisonPage_;
    QLabel* notice_;

    QAction* open_ = nullptr;
    QAction* sample_ = nullptr;
    QAction* sheets_ = nullptr;
    QAction* savePlan_ = nullptr;
    QAction* run_ = nullptr;
    QAction* compare_ = nullptr;
    QAction* stop_ = nullptr;
};

} // namespace scarp
