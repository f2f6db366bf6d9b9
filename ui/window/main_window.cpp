#include "ui/window/main_window.h"

#include "engine/io/files.h"
#include "engine/io/report_json.h"
#include "ui/drawing/wording.h"
#include "ui/import/import_dialog.h"
#include "ui/map/map_view.h"
#include "ui/panels/labels.h"
#include "ui/panels/settings_panel.h"
#include "ui/report/trip_sheets.h"
#include "ui/window/activity_bar.h"
#include "ui/window/comparison_page.h"
#include "ui/window/plan_page.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QFileDialog>
#include <QMenuBar>
#include <QMessageBox>
#include <QPushButton>
#include <QScrollArea>
#include <QScrollBar>
#include <QToolBar>

namespace scarp {
namespace {

QPushButton* buttonFor(QAction* action) {
    auto* button = new QPushButton(action->icon(), action->iconText());
    button->setObjectName(action->objectName() + "Button");
    button->setToolTip(action->toolTip());
    button->setMinimumHeight(30);
    QObject::connect(button, &QPushButton::clicked, action, &QAction::trigger);
    QObject::connect(action, &QAction::enabledChanged, button, &QPushButton::setEnabled);
    return button;
}

std::vector<const PlanReport*> pointersTo(const std::vector<Document::PlanPointer>& plans) {
    std::vector<const PlanReport*> pointers(plans.size());
    std::ranges::transform(plans, pointers.begin(), [](const Document::PlanPointer& plan) { return plan.get(); });
    return pointers;
}

} // namespace

MainWindow::MainWindow()
    : settings_(new SettingsPanel), continue_(new QCheckBox(tr("Continue from the plan shown"))),
      pages_(new QTabWidget), planPage_(new PlanPage(document_)), comparisonPage_(new ComparisonPage),
      notice_(cautionLabel()) {
    setWindowTitle(tr("Scarp"));
    setWindowIcon(QIcon(":/icons/scarp.svg"));
    createActions();
    pages_->setObjectName("pages");
    pages_->setDocumentMode(true);
    pages_->addTab(planPage_, tr("Plan"));
    pages_->addTab(comparisonPage_, tr("Comparison"));
    pages_->setTabEnabled(1, false);

    auto* body = new QHBoxLayout;
    body->addWidget(createSidebar());
    body->addWidget(pages_, 1);
    setCentralWidget(new QWidget);
    auto* layout = new QVBoxLayout(centralWidget());
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(createBanner());
    layout->addLayout(body, 1);
    setStatusBar(new ActivityBar(document_));
    resize(1340, 720);

    followDocument();
    enableActions();
}

void MainWindow::createActions() {
    QToolBar* tools = addToolBar(tr("Tools"));
    tools->setMovable(false);
    tools->setIconSize({18, 18});
    tools->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    tools->toggleViewAction()->setVisible(false);
    QMenu* menu = nullptr;
    const auto add = [&](const QString& name, const QString& text, const QKeySequence& keys,
                         const std::function<void()>& command) {
        QAction* action = menu->addAction(text, keys, this, command);
        action->setObjectName(name);
        if (const QString icon = ":/icons/" + name + ".svg"; QFile::exists(icon)) {
            action->setIcon(QIcon(icon));
        }
        return action;
    };

    menu = menuBar()->addMenu(tr("&File"));
    open_ = add("open", tr("&Open network…"), QKeySequence::Open, [this] { askToOpen(); });
    sample_ = add("sample", tr("Open the &sample town"), {}, [this] { openSample(); });
    menu->addSeparator();
    sheets_ = add("sheets", tr("Save &trip sheets…"), QKeySequence::Print, [this] { askToSaveSheets(); });
    sheets_->setToolTip(tr("Save the plan, or the comparison, as a PDF"));
    savePlan_ = add("savePlan", tr("Save &plan as JSON…"), QKeySequence::Save, [this] { askToSavePlan(); });
    menu->addSeparator();
    add("quit", tr("&Quit"), tr("Ctrl+Q"), [this] { close(); });
    tools->addActions({open_, sheets_});
    tools->addSeparator();

    menu = menuBar()->addMenu(tr("&Plan"));
    run_ =
        add("run", tr("&Run"), tr("Ctrl+R"), [this] { document_.run(settings_->settings(), continue_->isChecked()); });
    compare_ = add("compare", tr("&Compare approaches"), tr("Ctrl+Shift+R"),
                   [this] { document_.compare(settings_->settings()); });
    compare_->setToolTip(tr("Run tight, slack, law with k = 0 and law with your goal, and show them side by side"));
    stop_ = add("stop", tr("&Stop"), Qt::Key_Escape, [this] { document_.stop(); });
    stop_->setToolTip(tr("Stop, and keep the best plan so far"));

    menu = menuBar()->addMenu(tr("&View"));
    const QList<QAction*> views{
        add("zoomIn", tr("Zoom &in"), QKeySequence::ZoomIn, [this] { planPage_->map().zoom(1.5); }),
        add("zoomOut", tr("Zoom &out"), QKeySequence::ZoomOut, [this] { planPage_->map().zoom(1 / 1.5); }),
        add("fit", tr("&Fit map"), tr("Ctrl+0"), [this] { planPage_->map().fit(); })};
    tools->addActions(views);
    for (QAction* view : views) {
        connect(pages_, &QTabWidget::currentChanged, view, [view](int page) { view->setEnabled(page == 0); });
    }

    menu = menuBar()->addMenu(tr("&Help"));
    add("about", tr("&About Scarp"), {}, [this] { showAbout(); });
}

QWidget* MainWindow::createSidebar() {
    auto* scroller = new QScrollArea;
    scroller->setWidget(settings_);
    scroller->setWidgetResizable(true);
    scroller->setFrameShape(QFrame::NoFrame);
    scroller->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    continue_->setObjectName("continue");
    auto* buttons = new QGridLayout;
    buttons->setContentsMargins(9, 4, 9, 6);
    buttons->setSpacing(6);
    buttons->addWidget(continue_, 0, 0, 1, 2);
    buttons->addWidget(buttonFor(run_), 1, 0);
    buttons->addWidget(buttonFor(stop_), 1, 1);
    buttons->addWidget(buttonFor(compare_), 2, 0, 1, 2);

    auto* sidebar = new QWidget;
    sidebar->setFixedWidth(
        std::max(fontMetrics().averageCharWidth() * 42,
                 settings_->minimumSizeHint().width() + scroller->verticalScrollBar()->sizeHint().width()));
    auto* layout = new QVBoxLayout(sidebar);
    layout->setContentsMargins({});
    layout->addWidget(scroller, 1);
    layout->addLayout(buttons);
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
    connect(&document_, &Document::networkOpened, this, &MainWindow::showNetwork);
    connect(&document_, &Document::comparisonChanged, this, &MainWindow::showComparison);
    connect(&document_, &Document::activityChanged, this, &MainWindow::enableActions);
    connect(&document_, &Document::searchStarted, this, [this] { pages_->setCurrentWidget(planPage_); });
    connect(&document_, &Document::saved, this, [this] { showNotice({}); });
    connect(&document_, &Document::failed, this,
            [this](const std::exception_ptr& fault) { showNotice(Wording::failure(fault)); });
    connect(comparisonPage_, &ComparisonPage::planOpened, this, [this](int column) {
        const auto& plans = document_.plans();
        document_.choosePlan(static_cast<int>(std::ranges::find(plans, document_.compared()[column]) - plans.begin()));
        pages_->setCurrentWidget(planPage_);
    });
}

void MainWindow::showNetwork() {
    const Instance& instance = *document_.instance();
    scene_ = std::make_shared<const MapScene>(std::shared_ptr<const Network>(document_.instance(), &instance.network()),
                                              instance.survey(), document_.layout());
    planPage_->setScene(scene_);
    continue_->setChecked(false);
    // Qt reads "[*]" in a title as the place for its modified mark.
    setWindowTitle(tr("%1 – Scarp").arg(Wording::networkTitle(instance.network()).replace("[*]", "[*][*]")));
    const int unserved = sizeOf(instance.survey().unserved);
    showNotice(unserved == 0
                   ? QString()
                   : tr("%n task(s) cannot be served. The map shows them dotted, and the notes below it say why.",
                        nullptr, unserved));
}

void MainWindow::showComparison() {
    const bool any = !document_.compared().empty();
    comparisonPage_->setPlans(*document_.instance(), scene_, pointersTo(document_.compared()));
    pages_->setTabEnabled(1, any);
    pages_->setCurrentIndex(any ? 1 : 0);
}

void MainWindow::showNotice(const QString& text) {
    notice_->setText(text);
    notice_->parentWidget()->setVisible(!text.isEmpty());
}

void MainWindow::enableActions() {
    const bool idle = document_.activity() == Document::Activity::idle;
    const bool hasPlan = idle && document_.currentPlan();
    open_->setEnabled(idle);
    sample_->setEnabled(idle);
    run_->setEnabled(idle && document_.instance());
    compare_->setEnabled(run_->isEnabled());
    stop_->setEnabled(!idle && document_.activity() != Document::Activity::simulating);
    sheets_->setEnabled(hasPlan);
    savePlan_->setEnabled(hasPlan);
    continue_->setEnabled(hasPlan);
}

void MainWindow::openSample() {
    document_.open(":/sample/wrenfold.json");
}

void MainWindow::openFile(const QString& path) {
    SourceKind kind = SourceKind::complete;
    try {
        kind = sourceKindOf(path);
    } catch (const InputError&) {
        showNotice(Wording::failure(std::current_exception()));
        return;
    }
    if (kind == SourceKind::complete) {
        document_.open(path);
        return;
    }
    auto* dialog = new ImportDialog(path, kind, this);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &QDialog::accepted, this, [this, dialog] {
        const JobPreset preset = presetFor(dialog->job());
        settings_->setVariability(preset.cv, preset.dayCv);
        document_.open(dialog->scene()->network());
    });
    dialog->open();
}

void MainWindow::askToOpen() {
    const QString filter = tr("Road networks (%1)").arg(networkFilePatterns().join(' ')) + ";;" + tr("All files (*)");
    if (const QString path = QFileDialog::getOpenFileName(this, tr("Open a network"), folder_, filter);
        !path.isEmpty()) {
        folder_ = QFileInfo(path).path();
        openFile(path);
    }
}

QString MainWindow::askWhereToSave(const QString& title, const QString& filter, const QString& suffix) {
    QString name = QString::fromStdString(document_.instance()->network().name);
    std::ranges::replace_if(
        name, [](QChar letter) { return !letter.isLetterOrNumber(); }, QChar('-'));
    QFileDialog dialog(this, title, folder_, filter);
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(suffix);
    dialog.selectFile(tr("%1-plan").arg(name) + '.' + suffix);
    if (dialog.exec() != QDialog::Accepted) {
        return {};
    }
    folder_ = dialog.directory().path();
    return dialog.selectedFiles().front();
}

void MainWindow::askToSaveSheets() {
    const auto plans =
        pages_->currentWidget() == comparisonPage_ ? document_.compared() : std::vector{document_.currentPlan()};
    const QString title = plans.size() > 1 ? tr("Save the comparison and all its trip sheets") : tr("Save trip sheets");
    if (const QString path = askWhereToSave(title, tr("PDF files (*.pdf)"), "pdf"); !path.isEmpty()) {
        document_.save(path,
                       [path, instance = document_.instance(), scene = scene_, plans](const std::stop_token& stop) {
                           saveTripSheets(path, *instance, *scene, pointersTo(plans), stop);
                       });
    }
}

void MainWindow::askToSavePlan() {
    if (const QString path = askWhereToSave(tr("Save the plan"), tr("JSON files (*.json)"), "json"); !path.isEmpty()) {
        document_.save(path, [path, instance = document_.instance(), plan = document_.currentPlan()](
                                 const std::stop_token&) { writeFile(path, jsonText(planJson(*instance, *plan))); });
    }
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
