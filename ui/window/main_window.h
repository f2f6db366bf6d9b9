#pragma once

#include "ui/document/recovery.h"
#include "ui/window/commands/workbench.h"

#include <QMainWindow>

class QLabel;
class QLineEdit;
class QStackedWidget;
class QTabWidget;

namespace scarp {

class ActivityBar;
class Commands;
class FileCommands;
class MapView;
class Panel;
class PlanPage;
class SettingsPanel;

/// Lays out the pages, menus and tool bar, and remembers the layout.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    MainWindow();
    ~MainWindow() override;

    [[nodiscard]] Document& document() { return bench_.document; }
    [[nodiscard]] Searches& searches() { return bench_.searches; }
    [[nodiscard]] Storage& storage() { return bench_.storage; }
    [[nodiscard]] Selection& selection() { return bench_.selection; }
    void openFile(const QString& path);
    void openSample();

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void createMenus();
    void addViewMenu(QMenu* menu);
    void addPageCommands();
    void createToolBar();
    void createPanels();
    [[nodiscard]] QWidget* createWorkspace();
    [[nodiscard]] QWidget* createSidebar();
    [[nodiscard]] QWidget* createBanner();
    void followDocument();
    void restoreLayout();
    void showProject();
    void showNetwork(bool opened);
    void showNotice(const QString& text);
    void showAbout();
    [[nodiscard]] const Panel& frontPage() const;
    [[nodiscard]] MapView& shownMap() const;

    Workbench bench_;
    Recovery recovery_;
    Commands* commands_;
    FileCommands* files_;
    SettingsPanel* settings_;
    QMenu* viewMenu_ = nullptr;
    QLineEdit* finder_;
    QStackedWidget* stack_;
    QTabWidget* pages_;
    PlanPage* planPage_;
    std::vector<std::unique_ptr<Panel>> panelsBelowMap_;
    /// One for each tab of `pages_`.
    std::vector<std::unique_ptr<Panel>> pagePanels_;
    ActivityBar* status_;
    QLabel* notice_;
};

} // namespace scarp
