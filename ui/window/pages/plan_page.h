#pragma once

#include "ui/editing/map_editor.h"
#include "ui/editing/plan_editor.h"
#include "ui/window/commands/workbench.h"

#include <QSplitter>

class QAbstractButton;
class QCheckBox;
class QMenu;
class QToolButton;
class QTabBar;
class QTabWidget;

namespace scarp {

class ConvergenceChart;
class HistogramView;
class PlanPanel;
class RemarkList;
class StressChart;
class StreetTable;
class TimelineView;

/// One plan: the map, with the figures and trips beside it and the charts below.
class PlanPage : public QSplitter {
    Q_OBJECT

public:
    explicit PlanPage(Workbench& bench);

    [[nodiscard]] MapView& map() const { return *map_; }
    [[nodiscard]] MapEditor& mapEditor() const { return *mapEditor_; }
    [[nodiscard]] PlanPanel& panel() const { return *panel_; }
    void setLayerMenu(QMenu* menu);
    /// Follows the workbench's layers.
    void showLayers();
    void endReplay();
    /// During a search, until the user goes back to that.
    void lookAtCurrentPlan();

Q_SIGNALS:
    void contextMenuWanted(QPoint global);
    /// A line for the status bar; empty when the replay ends.
    void replayed(const QString& text);

private:
    enum Tab { histogramTab, daysTab, streetsTab, stressTab, searchTab, notesTab };

    void arrange();
    [[nodiscard]] QWidget* mapWithBar();
    void showWeek();
    void followDocument();
    void followEditing();
    void showNetwork(bool opened);
    void showPlan();
    /// Whether the map shows the running search, or else the current plan.
    void setPreviewing(bool previewing);
    void showDay(int day);
    void showPreview();
    /// Also turns to its day.
    void revealSelection();

    Workbench& bench_;
    Document& document_;
    PlanEditor editor_;
    MapView* map_;
    MapEditor* mapEditor_;
    PlanPanel* panel_;
    QAbstractButton* follow_ = nullptr;
    std::optional<Searches::Preview> preview_;
    /// The user has turned from the running searches to another plan.
    bool lookingAway_ = false;
    ConvergenceChart* convergence_;
    TimelineView* timeline_;
    HistogramView* histogram_;
    StressChart* stress_;
    RemarkList* remarks_;
    StreetTable* streets_;
    QTabWidget* tabs_;
    QToolButton* layers_ = nullptr;
    QTabBar* weekdays_ = nullptr;
    QCheckBox* areas_ = nullptr;
    /// Whether the map shows a search's plan in place of the current one.
    bool previewing_ = false;
};

} // namespace scarp
