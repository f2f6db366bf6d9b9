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

class PlanPanel;

/// One plan: the map, with the figures and trips beside it and the tabs of other panels below.
class PlanPage : public QSplitter {
    Q_OBJECT

public:
    explicit PlanPage(Workbench& bench);

    [[nodiscard]] MapView& map() const { return *map_; }
    [[nodiscard]] MapEditor& mapEditor() const { return *mapEditor_; }
    [[nodiscard]] PlanPanel& panel() const { return *panel_; }
    /// Completes the layout, so that the keyboard reaches the tabs right after the map.
    void arrange(QTabWidget* belowMap);
    void setLayerMenu(QMenu* menu);
    /// Follows the workbench's layers.
    void showLayers();
    /// Replays a simulated day on the map; -1 for none.
    void showDay(int day);
    void endReplay() { Q_EMIT replayEnding(); }
    /// Also turns to its day.
    void revealSelection();
    /// Brings the page to the front. During a search it shows the current plan, until the user goes back to that.
    void openCurrentPlan();

Q_SIGNALS:
    void wanted();
    /// The document's current plan, or that it has none, or its fuller figures.
    void planShown();
    /// The map follows a search, until the next planShown().
    void searchShown();
    void tripsColoured(const std::vector<int>& colours);
    void replayEnding();
    void contextMenuWanted(QPoint global);
    /// A line for the status bar; empty when the replay ends.
    void replayed(const QString& text);

private:
    [[nodiscard]] QWidget* mapWithBar();
    void showWeek();
    void followDocument();
    void followEditing();
    void showNetwork(bool opened);
    void showPlan();
    /// Whether the map shows the running search, or else the current plan.
    void setPreviewing(bool previewing);
    void showPreview();
    void lookAtCurrentPlan();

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
    QSplitter* middle_;
    QToolButton* layers_ = nullptr;
    QTabBar* weekdays_ = nullptr;
    QCheckBox* areas_ = nullptr;
    /// Whether the map shows a search's plan in place of the current one.
    bool previewing_ = false;
};

} // namespace scarp
