#include "ui/window/main_window.h"

#include "ui/editing/network_dialog.h"
#include "ui/panels/labels.h"
#include "ui/panels/settings_panel.h"
#include "ui/window/activity_bar.h"
#include "ui/window/pages/plan_page.h"
#include "ui/window/pages/start_page.h"
#include "ui/window/panels/panel.h"
#include "ui/window/panels/panel_list.h"
#include "ui/words/wording.h"

#include <QCloseEvent>
#include <QFileInfo>
#include <QGridLayout>
#include <QLineEdit>
#include <QMimeData>
#include <QScreen>
#include <QScrollArea>
#include <QScrollBar>
#include <QSettings>
#include <QStackedWidget>
#include <QStandardPaths>
#include <QTabWidget>

namespace scarp {

namespace {

/// Unlike a notice, it cannot be dismissed.
QLabel* autosaveWarning(const Recovery& recovery) {
    QLabel* label = cautionLabel();
    label->setObjectName("autosaveWarning");
    label->hide();
    QObject::connect(&recovery, &Recovery::troubleChanged, label, [label](const QString& cause) {
        label->setText(MainWindow::tr("Autosave is failing, so a crash would lose your unsaved work. %1").arg(cause));
        label->setVisible(!cause.isEmpty());
    });
    return label;
}

} // namespace

MainWindow::MainWindow()
    : recovery_(bench_.document, bench_.searches, bench_.storage,
                QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/recovery"),
      commands_(new Commands(this)), files_(new FileCommands(bench_, recovery_, this)), settings_(new SettingsPanel),
      finder_(new QLineEdit), stack_(new QStackedWidget), pages_(new QTabWidget), planPage_(new PlanPage(bench_)),
      status_(new ActivityBar(bench_)), notice_(cautionLabel()) {
    setWindowIcon(QIcon(":/icons/scarp.svg"));
    setAcceptDrops(true);
    createMenus();
    createPanels();
    addPageCommands();
    createToolBar();
    stack_->addWidget(new StartPage(*files_, recovery_, *commands_));
    stack_->addWidget(createWorkspace());
    setCentralWidget(new QWidget);
    auto* layout = new QVBoxLayout(centralWidget());
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(autosaveWarning(recovery_));
    layout->addWidget(createBanner());
    layout->addWidget(stack_, 1);
    setStatusBar(status_);
    restoreLayout();
    followDocument();
    showProject();
}

MainWindow::~MainWindow() {
    // The pages refer to members, which would otherwise be destroyed before them.
    pages_->disconnect();
    delete takeCentralWidget();
}

void MainWindow::createPanels() {
    const auto fill = [this](QTabWidget& tabs, ListedPanel::Place place) {
        std::vector<std::unique_ptr<Panel>> panels;
        for (const ListedPanel& listed : listedPanels()) {
            if (listed.place == place) {
                listed.setUp(*panels.emplace_back(std::make_unique<Panel>(tabs, bench_, *commands_, *planPage_)));
            }
        }
        return panels;
    };
    auto* belowMap = new QTabWidget;
    belowMap->setObjectName("planTabs");
    panelsBelowMap_ = fill(*belowMap, ListedPanel::Place::belowMap);
    planPage_->arrange(belowMap);
    pages_->setObjectName("pages");
    pages_->setDocumentMode(true);
    pagePanels_ = fill(*pages_, ListedPanel::Place::page);
}

const Panel& MainWindow::frontPage() const {
    return *pagePanels_.at(pages_->currentIndex());
}

QWidget* MainWindow::createWorkspace() {
    auto* workspace = new QWidget;
    auto* layout = new QHBoxLayout(workspace);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(createSidebar());
    layout->addWidget(pages_, 1);
    return workspace;
}

QWidget* MainWindow::createSidebar() {
    auto* scroller = new QScrollArea;
    scroller->setWidget(settings_);
    scroller->setWidgetResizable(true);
    scroller->setFrameShape(QFrame::NoFrame);
    scroller->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    scroller->setFocusPolicy(Qt::NoFocus);
    auto* buttons = new QGridLayout;
    buttons->setContentsMargins(9, 4, 9, 6);
    buttons->setSpacing(6);
    buttons->addWidget(commands_->button("run"), 0, 0);
    buttons->addWidget(commands_->button("stop"), 0, 1);
    buttons->addWidget(commands_->button("compare"), 1, 0, 1, 2);
    buttons->addWidget(commands_->button("improve"), 2, 0, 1, 2);
    buttons->addWidget(commands_->button("print"), 3, 0, 1, 2);
    auto* sidebar = new QWidget;
    sidebar->setFixedWidth(
        std::max(fontMetrics().averageCharWidth() * 42,
                 settings_->minimumSizeHint().width() + scroller->verticalScrollBar()->sizeHint().width()));
    auto* layout = new QVBoxLayout(sidebar);
    layout->setContentsMargins({});
    layout->addWidget(scroller, 1);
    layout->addLayout(buttons);
    // While it is hidden, a gap keeps the tabs in their place.
    connect(pages_, &QTabWidget::currentChanged, sidebar, [this, sidebar] {
        sidebar->setHidden(frontPage().page.hidesSettings);
        const std::unique_ptr<QWidget> formerGap(pages_->cornerWidget(Qt::TopLeftCorner));
        auto* gap = new QWidget;
        (new QHBoxLayout(gap))->setContentsMargins(sidebar->isHidden() ? sidebar->width() : 0, 0, 0, 0);
        pages_->setCornerWidget(gap, Qt::TopLeftCorner);
        gap->show();
    });
    return sidebar;
}

QWidget* MainWindow::createBanner() {
    auto* banner = new QWidget;
    auto* dismiss = new QPushButton(tr("Dismiss"));
    connect(dismiss, &QPushButton::clicked, banner, &QWidget::hide);
    notice_->setObjectName("notice");
    auto* layout = new QHBoxLayout(banner);
    layout->setContentsMargins(6, 4, 6, 4);
    layout->setSpacing(6);
    layout->addWidget(notice_, 1);
    layout->addWidget(dismiss);
    banner->hide();
    return banner;
}

void MainWindow::followDocument() {
    const Document* source = &bench_.document;
    connect(source, &Document::networkChanged, this, &MainWindow::showNetwork);
    connect(source, &Document::projectChanged, this, &MainWindow::showProject);
    connect(&storage(), &Storage::saved, this, [this] { showNotice({}); });
    connect(source, &Document::noted, this, &MainWindow::showNotice);
    connect(source, &Document::failed, this, [this](const std::exception_ptr& fault) {
        // Such a dialog tells of the failure itself.
        if (findChild<NetworkDialog*>() == nullptr) {
            showNotice(Wording::failure(fault));
        }
    });
    connect(&document().activity(), &Activity::changed, commands_, &Commands::refresh);
    connect(source, &Document::currentPlanChanged, commands_, &Commands::refresh);
    connect(&selection(), &Selection::changed, commands_, &Commands::refresh);
    connect(&bench_.comparison, &Comparison::changed, commands_, &Commands::refresh);
    connect(settings_, &SettingsPanel::changed, this, [this] { document().setSettings(settings_->settings()); });
    connect(pages_, &QTabWidget::currentChanged, this, [this] { status_->setUsualLine(frontPage().page.hint); });
    connect(planPage_, &PlanPage::replayed, status_, &ActivityBar::say);
    connect(&planPage_->mapEditor(), &MapEditor::modeChanged, this, [this] {
        const QString draw = tr("Drag on the map around the streets to select. Hold Ctrl to add to the selection.");
        const QString place = tr("Click the place on the map, or move it under the cross and press Return.");
        const QString toggle = tr("Click a barrier or a road to open or close it. Esc ends this.");
        using enum MapEditor::Mode;
        const MapEditor::Mode mode = planPage_->mapEditor().mode();
        status_->say(mode == pick ? QString() : mode == box || mode == lasso ? draw : mode == barrier ? toggle : place);
        planPage_->map().setFocus();
    });
}

void MainWindow::restoreLayout() {
    const QSettings stored;
    if (!restoreGeometry(stored.value("layout/window").toByteArray())) {
        resize(QSize(1340, 720).boundedTo(screen()->availableSize().expandedTo({1200, 680})));
    }
    for (const auto& [key, splitter] : bench_.splitters) {
        splitter->restoreState(stored.value("layout/" + key).toByteArray());
    }
}

void MainWindow::closeEvent(QCloseEvent* event) {
    event->setAccepted(files_->mayDiscard());
    QSettings stored;
    stored.setValue("layout/window", saveGeometry());
    for (const auto& [key, splitter] : bench_.splitters) {
        if (splitter->isVisible()) {
            stored.setValue("layout/" + key, splitter->saveState());
        }
    }
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    const QList<QUrl> files = event->mimeData()->urls();
    if (files.size() == 1 && files.front().isLocalFile() && document().idle()) {
        event->setDropAction(Qt::CopyAction);
        event->accept();
    }
}

void MainWindow::dropEvent(QDropEvent* event) {
    // The program that the file came from waits until this returns, so no dialog may open before.
    QTimer::singleShot(0, this, [this, path = event->mimeData()->urls().value(0).toLocalFile()] { openFile(path); });
}

void MainWindow::keyPressEvent(QKeyEvent* event) {
    if (event->key() != Qt::Key_Escape) {
        QMainWindow::keyPressEvent(event);
    } else if (!document().idle() || !document().prepared()) {
        document().activity().stop();
    } else if (planPage_->mapEditor().mode() != MapEditor::Mode::pick) {
        planPage_->mapEditor().setMode(MapEditor::Mode::pick);
    } else {
        planPage_->endReplay();
        selection().clear();
    }
}

void MainWindow::openFile(const QString& path) {
    files_->open(path);
}

void MainWindow::openSample() {
    files_->openSample();
}

void MainWindow::showNetwork(bool opened) {
    const PreparedScenario& prepared = *document().prepared();
    settings_->showCrews(prepared.problem().day().has_value(), prepared.fleet().day.followsRounds);
    QStringList notices;
    if (const int unserved = sizeOf(prepared.servable().unserved); unserved > 0) {
        notices.append(tr("%n street(s) cannot be served. The map shows them dotted, and the notes below it say why.",
                          nullptr, unserved));
    }
    if (opened) {
        settings_->setSettings(document().project().settings);
        stack_->setCurrentIndex(1);
        pages_->setCurrentWidget(planPage_);
        planPage_->mapEditor().setMode(MapEditor::Mode::pick);
        if (!recovery_.orphans().empty()) {
            notices.append(tr("Unsaved work from an earlier start can be recovered from the File menu."));
        }
    }
    showNotice(notices.join(' '));
}

void MainWindow::showProject() {
    // Qt reads "[*]" in a title as the place for its modified mark.
    QString name = !storage().path().isEmpty() ? QFileInfo(storage().path()).fileName()
                   : document().prepared()     ? Wording::networkTitle(document().prepared()->network())
                                               : QString();
    setWindowTitle(name.isEmpty() ? tr("Scarp") + "[*]" : tr("%1 – Scarp").arg(name.replace("[*]", "[*][*]") + "[*]"));
    setWindowModified(storage().modified());
    commands_->refresh();
}

void MainWindow::showNotice(const QString& text) {
    notice_->setText(text);
    notice_->parentWidget()->setVisible(!text.isEmpty());
}

} // namespace scarp
