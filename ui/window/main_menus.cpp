// The main window's menu bar and tool bar.
#include "ui/editing/plan_panel.h"
#include "ui/panels/settings_panel.h"
#include "ui/window/activity_bar.h"
#include "ui/window/commands/edit_commands.h"
#include "ui/window/commands/export_commands.h"
#include "ui/window/commands/file_commands.h"
#include "ui/window/commands/layer_commands.h"
#include "ui/window/commands/learn_command.h"
#include "ui/window/commands/preferences.h"
#include "ui/window/main_window.h"
#include "ui/window/manual/manual_window.h"
#include "ui/window/pages/plan_page.h"
#include "ui/window/panels/panel.h"

#include <QLineEdit>
#include <QMenuBar>
#include <QMessageBox>
#include <QTabWidget>
#include <QToolBar>
#include <QToolButton>

namespace scarp {

void MainWindow::createMenus() {
    QMenu* file = menuBar()->addMenu(tr("&File"));
    files_->addTo(file, *commands_);
    file->addSeparator();
    (new ExportCommands(bench_, this))->addTo(file, *commands_);
    file->addSeparator();
    commands_->add(file, "preferences", tr("Pre&ferences…"), QKeySequence::Preferences,
                   [this] { Preferences::edit(this); });
    commands_->add(file, "quit", tr("&Quit"), tr("Ctrl+Q"), [this] { close(); });

    auto* edits = new EditCommands(
        bench_, planPage_->mapEditor(), *commands_, [this] { return settings_->settings(); }, this);
    QMenu* edit = menuBar()->addMenu(tr("&Edit"));
    edits->addEditMenu(edit);
    edit->addSeparator();
    commands_->add(
        edit, "find", tr("&Find a street"), QKeySequence::Find,
        [this] {
            finder_->setFocus();
            finder_->selectAll();
        },
        [this] { return document().prepared() != nullptr; });
    QMenu* plan = menuBar()->addMenu(tr("&Plan"));
    edits->addPlanMenu(plan);
    plan->addSeparator();
    const QAction* learn = commands_->add(
        plan, "learn", tr("&Learn from tickets…"), {},
        [this] { LearnCommand::open(document(), storage(), *settings_, this); },
        [this] { return document().idle() && document().prepared(); });
    connect(settings_, &SettingsPanel::learnWanted, learn, &QAction::trigger);
    edits->addNetworkMenu(menuBar()->addMenu(tr("&Network")));
    connect(planPage_, &PlanPage::contextMenuWanted, edits, &EditCommands::showContextMenu);
    planPage_->panel().setRepairButton(commands_->button("repair"));
    planPage_->panel().setRenameAction(commands_->action("rename"));
    viewMenu_ = menuBar()->addMenu(tr("&View"));
    addViewMenu(viewMenu_);

    QMenu* help = menuBar()->addMenu(tr("&Help"));
    commands_->add(help, "manual", tr("&Manual"), Qt::Key_F1, [this] { (new ManualWindow(this))->show(); });
    commands_->add(
        help, "example", tr("Save the files of the worked &example…"), {}, [this] { files_->saveExample(); },
        [this] { return document().idle(); });
    commands_->add(help, "about", tr("&About Scarp"), {}, [this] { showAbout(); });
}

MapView& MainWindow::shownMap() const {
    MapView* own = frontPage().page.map;
    return own != nullptr ? *own : planPage_->map();
}

void MainWindow::addViewMenu(QMenu* menu) {
    const auto hasNetwork = [this] { return document().prepared() != nullptr; };
    commands_->add(
        menu, "zoomIn", tr("Zoom &in"), QKeySequence::ZoomIn, [this] { shownMap().zoom(1.5); }, hasNetwork);
    commands_->add(
        menu, "zoomOut", tr("Zoom &out"), QKeySequence::ZoomOut, [this] { shownMap().zoom(1 / 1.5); }, hasNetwork);
    commands_->add(
        menu, "fit", tr("&Fit map"), tr("Ctrl+0"),
        [this] {
            shownMap().fit();
            Q_EMIT shownMap().viewMoved();
        },
        hasNetwork);
    menu->addSeparator();
    QMenu* layerMenu = menu->addMenu(tr("&Layers"));
    auto* layers = new LayerCommands(bench_, planPage_->map(), this);
    layers->addTo(layerMenu, *commands_);
    planPage_->setLayerMenu(layerMenu);
    connect(layers, &LayerCommands::changed, planPage_, &PlanPage::showLayers);
    connect(layers, &LayerCommands::changed, &bench_.comparison, &Comparison::changed);
}

void MainWindow::addPageCommands() {
    viewMenu_->addSeparator();
    for (int index = 0; index < sizeOf(pagePanels_); ++index) {
        Panel* panel = pagePanels_[index].get();
        commands_->add(
            viewMenu_, QString("page%1").arg(index), panel->page.menuText,
            QKeySequence(Qt::CTRL | static_cast<Qt::Key>(Qt::Key_1 + index)), [panel] { panel->bringToFront(); },
            [this, panel] { return document().prepared() && panel->isEnabled(); });
    }
}

void MainWindow::createToolBar() {
    QToolBar* tools = addToolBar(tr("Tools"));
    tools->setMovable(false);
    tools->setIconSize({20, 20});
    tools->toggleViewAction()->setVisible(false);
    const QHash<QString, QString> captions{
        {"print", tr("Print")}, {"day", tr("Working day")}, {"site", tr("Add site")}, {"depot", tr("Depot")}};
    for (const QString& name :
         QString("open save print - undo redo - box lasso - day site depot - zoomIn zoomOut fit").split(' ')) {
        if (name == "-") {
            tools->addSeparator();
            continue;
        }
        QAction* action = commands_->action(name);
        tools->addAction(action);
        if (captions.contains(name)) {
            action->setIconText(captions[name]);
            static_cast<QToolButton*>(tools->widgetForAction(action))->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
        }
    }
    auto* gap = new QWidget;
    gap->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    tools->addWidget(gap);
    finder_->setObjectName("finder");
    finder_->setPlaceholderText(tr("Find a street, id or class"));
    finder_->setAccessibleName(finder_->placeholderText());
    finder_->setClearButtonEnabled(true);
    finder_->setFixedWidth(38 * fontMetrics().averageCharWidth());
    tools->addWidget(finder_);
    connect(commands_->action("find"), &QAction::enabledChanged, finder_, &QWidget::setEnabled);
    connect(finder_, &QLineEdit::returnPressed, this, [this] {
        pages_->setCurrentWidget(planPage_);
        selection().selectMatching(finder_->text());
        planPage_->mapEditor().revealSelection();
        if (selection().links().empty()) {
            status_->say(tr("No street matches “%1”.").arg(finder_->text()));
        } else {
            planPage_->map().setFocus();
        }
    });
}

void MainWindow::showAbout() {
    QMessageBox::about(
        this, tr("About Scarp"),
        tr("Scarp %1 plans refuse, gritting and sweeping rounds when the quantity on each street is uncertain.\n\n"
           "It follows Fleury, Lacomme and Prins, \"Stochastic Capacitated Arc Routing Problem\".\n\n"
           "Scarp is free software under the GNU General Public License, version 3, and comes with no warranty.")
            .arg(QCoreApplication::applicationVersion()));
}

} // namespace scarp
