#pragma once

#include "ui/window/commands/commands.h"
#include "ui/window/pages/plan_page.h"

#include <QTabWidget>

namespace scarp {

/// One tab of the window, as the function that sets it up sees it. It lives as long as the window.
class Panel {
    Q_DECLARE_TR_FUNCTIONS(Panel)

public:
    /// What the window asks of a panel that is a whole page.
    struct Page {
        /// In the View menu.
        QString menuText;
        /// In the status bar, in place of the line about the map and its selection.
        QString hint;
        /// The one that the View menu zooms, if not the plan's.
        MapView* map = nullptr;
        bool hidesSettings = false;
    };

    Panel(QTabWidget& tabs, Workbench& workbench, const Commands& allCommands, PlanPage& plan)
        : bench(workbench), commands(allCommands), planPage(plan), tabs_(tabs) {}

    /// Makes the tab, which owns the widget. It comes before any call below.
    void setContent(const QString& title, QWidget* content);
    void setTitle(const QString& title) { tabs_.setTabText(index_, title); }
    void setVisible(bool visible) { tabs_.setTabVisible(index_, visible); }
    /// If it was in front, it gives way to the first tab.
    void setEnabled(bool enabled);
    [[nodiscard]] bool isEnabled() const { return tabs_.isTabEnabled(index_); }
    void bringToFront() { tabs_.setCurrentIndex(index_); }
    [[nodiscard]] bool isInFront() const { return tabs_.currentIndex() == index_; }
    /// Brings it to the front after each of these commands.
    void followCommands(const QStringList& names);
    /// Called whenever another of its tabs, or this one, comes to the front.
    void onTurning(const std::function<void()>& follow);

    Workbench& bench;
    const Commands& commands;
    PlanPage& planPage;
    Page page;

private:
    QTabWidget& tabs_;
    int index_ = -1;
};

} // namespace scarp
