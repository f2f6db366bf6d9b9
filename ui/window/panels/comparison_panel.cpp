#include "ui/charts/histogram_view.h"
#include "ui/charts/stress_chart.h"
#include "ui/drawing/trip_colours.h"
#include "ui/map/map_view.h"
#include "ui/panels/decision_banner.h"
#include "ui/panels/fields.h"
#include "ui/panels/figure_view.h"
#include "ui/panels/labels.h"
#include "ui/window/panels/panel.h"

#include <QCheckBox>
#include <QHeaderView>
#include <QScrollArea>
#include <QSplitter>
#include <QTabWidget>
#include <QVBoxLayout>

#include <numeric>

namespace scarp {
namespace {

/// Up to four plans side by side: maps that move together, histograms on one axis, figures and the stress test.
class ComparisonPage : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(ComparisonPage)

public:
    explicit ComparisonPage(Panel& panel);

    /// The other maps follow it.
    [[nodiscard]] MapView& firstMap() const { return *columns_.front().map; }

private:
    struct Column {
        QWidget* box;
        QLabel* title;
        MapView* map;
        HistogramView* histogram;
    };

    [[nodiscard]] Column makeColumn(int index);
    [[nodiscard]] QLayout* makeControls();
    void fillPlanMenu(QMenu& menu);
    void refresh();
    void open(int column);
    /// -1 for no day in particular.
    void showMap(int index, int day);

    Panel& panel_;
    Workbench& bench_;
    Comparison& comparison_;
    std::vector<Column> columns_;
    QComboBox* reference_;
    QCheckBox* markChanges_;
    DecisionBanner* banner_;
    QLabel* trade_;
    QLabel* note_;
    QTabWidget* tabs_;
    FigureView* figures_;
    StressChart* stress_;
};

ComparisonPage::ComparisonPage(Panel& panel)
    : panel_(panel), bench_(panel.bench), comparison_(bench_.comparison), reference_(choiceBox("reference", {})),
      markChanges_(new QCheckBox(tr("&Mark streets that changed trip"))), banner_(new DecisionBanner("decision")),
      trade_(plainLabel()), note_(hintLabel()), tabs_(new QTabWidget), figures_(new FigureView(FigureView::Kind::list)),
      stress_(new StressChart) {
    figures_->setObjectName("comparison");
    figures_->setAccessibleName(tr("Plans compared"));
    stress_->setObjectName("comparedStress");
    trade_->setObjectName("trade");
    trade_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    auto* plans = new QWidget;
    auto* row = new QHBoxLayout;
    auto* above = new QVBoxLayout(plans);
    above->setContentsMargins({});
    above->setSpacing(0);
    above->addLayout(row, 1);
    row->setSpacing(14);
    above->addWidget(note_);
    for (int index = 0; index < Comparison::kMostPlans; ++index) {
        columns_.push_back(makeColumn(index));
        row->addWidget(columns_.back().box, 1);
    }
    tabs_->addTab(figures_, tr("Figures"));
    tabs_->addTab(stress_, tr("Stress test"));
    trade_->setAlignment(Qt::AlignTop);
    trade_->setMargin(6);
    auto* sentences = new QScrollArea;
    sentences->setWidget(trade_);
    sentences->setWidgetResizable(true);
    sentences->setFocusPolicy(Qt::NoFocus);
    tabs_->addTab(sentences, tr("In words"));
    auto* controls = new QWidget;
    controls->setLayout(makeControls());
    tabs_->setCornerWidget(controls);
    auto* splitter = new QSplitter(Qt::Vertical);
    bench_.splitters["comparisonSplitter"] = splitter;
    splitter->addWidget(plans);
    splitter->addWidget(tabs_);
    splitter->setChildrenCollapsible(false);
    splitter->setSizes({6100, 3900});
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(6, 6, 6, 0);
    layout->setSpacing(4);
    layout->addWidget(banner_);
    layout->addWidget(splitter, 1);
    banner_->addButton(panel.commands.button("brief"));
    connect(banner_, &DecisionBanner::planWanted, this, &ComparisonPage::open);
    connect(&comparison_, &Comparison::changed, this, &ComparisonPage::refresh);
    connect(&bench_.document, &Document::networkChanged, this, [this](bool opened) {
        for (const Column& column : columns_) {
            column.map->setScene(bench_.scene, !opened);
        }
    });
}

void ComparisonPage::open(int column) {
    bench_.document.choosePlan(comparison_.chosen().at(column));
    panel_.planPage.openCurrentPlan();
}

QLayout* ComparisonPage::makeControls() {
    auto* chooser = new QPushButton(tr("Plans to &compare"));
    chooser->setObjectName("comparedPlans");
    auto* menu = new QMenu(chooser);
    chooser->setMenu(menu);
    connect(menu, &QMenu::aboutToShow, this, [this, menu] { fillPlanMenu(*menu); });
    auto* label = new QLabel(tr("&Against"));
    label->setBuddy(reference_);
    reference_->setMinimumContentsLength(18);
    markChanges_->setObjectName("markChanges");
    connect(reference_, &QComboBox::activated, this,
            [this](int column) { comparison_.choose(comparison_.chosen(), comparison_.chosen().at(column)); });
    connect(markChanges_, &QCheckBox::toggled, this, &ComparisonPage::refresh);
    auto* row = new QHBoxLayout;
    for (QWidget* widget : std::initializer_list<QWidget*>{chooser, label, reference_, markChanges_}) {
        row->addWidget(widget);
    }
    row->setContentsMargins({});
    return row;
}

void ComparisonPage::fillPlanMenu(QMenu& menu) {
    menu.clear();
    const std::vector<int> chosen = comparison_.chosen();
    const auto& plans = bench_.document.project().plans;
    for (int plan = 0; plan < sizeOf(plans); ++plan) {
        std::vector<int> toggled = chosen;
        const bool shown = std::erase(toggled, plan) > 0;
        if (!shown) {
            toggled.push_back(plan);
        }
        // A fifth plan takes the place of the first that is not the reference.
        if (sizeOf(toggled) > Comparison::kMostPlans) {
            toggled.erase(toggled.begin() + (comparison_.reference() == 0 ? 1 : 0));
        }
        QAction* action =
            menu.addAction(menuText(Wording::markedIf(plans[plan]->outdated,
                                                      Wording::planName(plans[plan]->name, plans[plan]->settings))),
                           this, [this, toggled, reference = chosen[comparison_.reference()]] {
                               comparison_.choose(toggled, reference);
                           });
        action->setCheckable(true);
        action->setChecked(shown);
        action->setEnabled(toggled.size() > 1);
    }
}

ComparisonPage::Column ComparisonPage::makeColumn(int index) {
    const Column column{new QWidget, headingLabel(), new MapView(false), new HistogramView};
    column.map->setObjectName(QString("map%1").arg(index));
    auto* button = new QPushButton(tr("Open"));
    button->setObjectName(QString("open%1").arg(index));
    button->setToolTip(tr("Show this plan on the large map, with its trips"));
    connect(button, &QPushButton::clicked, this, [this, index] { open(index); });
    connect(column.map, &MapView::viewMoved, this, [this, leader = column.map] {
        for (const Column& other : columns_) {
            if (other.map != leader) {
                other.map->follow(*leader);
            }
        }
    });
    connect(column.histogram, &HistogramView::dayPicked, this, [this](int day) {
        for (int other = 0; other < sizeOf(comparison_.reports()); ++other) {
            const QSignalBlocker quiet(columns_[other].histogram);
            columns_[other].histogram->pickDay(day);
            showMap(other, day);
        }
    });
    auto* top = new QHBoxLayout;
    top->addWidget(column.title, 1);
    top->addWidget(button);
    auto* layout = new QVBoxLayout(column.box);
    layout->setContentsMargins({});
    layout->setSpacing(2);
    layout->addLayout(top);
    layout->addWidget(column.map, 3);
    layout->addWidget(column.histogram, 2);
    return column;
}

void ComparisonPage::showMap(int index, int day) {
    const PreparedScenario& prepared = *bench_.document.prepared();
    const PlanReport& report = *comparison_.reports()[index];
    PlanOverlay overlay = day < 0 ? PlanOverlay::of(prepared, report) : PlanOverlay::ofDay(prepared, report, day);
    if (markChanges_->isChecked()) {
        overlay.marked = tasksThatChangedTrip(report.plan, comparison_.reports()[comparison_.reference()]->plan);
    }
    overlay.colours = tripColours(prepared.problem(), report.plan, bench_.layers.colourBy);
    columns_[index].map->setLayers(bench_.layers);
    columns_[index].map->setOverlay(std::move(overlay));
}

void ComparisonPage::refresh() {
    std::vector<const PlanReport*> reports;
    std::ranges::transform(comparison_.reports(), std::back_inserter(reports),
                           [](const Document::PlanPointer& report) { return report.get(); });
    for (QWidget* widget : std::initializer_list<QWidget*>{tabs_->parentWidget(), reference_}) {
        widget->setEnabled(!reports.empty());
    }
    if (reports.empty()) {
        banner_->say(tr("Simulating the plans on the same days…"));
        trade_->clear();
        return;
    }
    const Wording words(bench_.scene->scenario());
    const CostBins bins = CostBins::covering(reports);
    const int reference = comparison_.reference();
    QStringList trades;
    reference_->clear();
    for (int index = 0; index < Comparison::kMostPlans; ++index) {
        const Column& column = columns_[index];
        column.box->setVisible(index < sizeOf(reports));
        if (index >= sizeOf(reports)) {
            continue;
        }
        const QString name = Wording::markedIf(reports[index]->outdated, Wording::planName(*reports[index]));
        const QStringList cautions = FigureTables::cautions(*reports[index]);
        reference_->addItem(name);
        column.title->setText(name + (cautions.isEmpty() ? "" : " ⚠"));
        column.title->setToolTip(Wording::toolTip(
            cautions.isEmpty() ? Wording::approachLine(reports[index]->settings.approach) : cautions.join('\n')));
        column.map->setAccessibleName(tr("Map of %1").arg(name));
        column.histogram->setAccessibleName(tr("Histogram of %1").arg(name));
        column.histogram->setPlan(comparison_.reports()[index], bins, words);
        showMap(index, -1);
        if (index != reference) {
            trades.append(FigureTables::trade(words, *reports[index], *reports[reference]));
        }
    }
    reference_->setCurrentIndex(reference);
    banner_->setDecision(Decision(words, reports, reference));
    trade_->setText(trades.join("\n\n"));
    note_->setText(
        tr("All plans face the same days. Red on a map is where a vehicle often fills up early, and its extra "
           "move. Blue bars are days with none, orange with one, and the others with more.") +
        (bench_.scene->schematic() ? ' ' + tr("The maps are schematics.") : QString()));
    note_->setToolTip(Wording::assumptions(reports[reference]->settings));
    figures_->setFigures(FigureTables::comparison(words, reports, reference));
    figures_->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    figures_->horizontalHeader()->setSectionResizeMode(0, QHeaderView::ResizeToContents);
    stress_->setPlans(bench_.scene->scenario(), reports);
}

/// Plans that were made together are compared at once.
void compareNewPlans(Panel& panel, const QWidget* page) {
    Workbench& bench = panel.bench;
    const auto compareLatest = [&panel, &bench](int count) {
        if (count > 1) {
            std::vector<int> plans(count);
            std::iota(plans.begin(), plans.end(), sizeOf(bench.document.project().plans) - count);
            bench.comparison.choose(plans, plans.front());
            panel.bringToFront();
        }
    };
    QObject::connect(&bench.searches, &Searches::plansMade, page, compareLatest);
    QObject::connect(&bench.storage, &Storage::copyOpened, page,
                     [&bench, compareLatest] { compareLatest(sizeOf(bench.document.project().plans)); });
    QObject::connect(&bench.document, &Document::twinAdded, page, [&panel, &bench](int original) {
        bench.comparison.choose({original, bench.document.currentIndex()}, original);
        panel.bringToFront();
    });
}

} // namespace

void setUpComparisonPanel(Panel& panel) {
    auto* page = new ComparisonPage(panel);
    panel.setContent(Panel::tr("Comparison"), page);
    // Four plans side by side need the whole width.
    panel.page = {.menuText = Panel::tr("&Comparison"),
                  .hint = Panel::tr("Click a bar to see such a day on all maps. Scroll to zoom them, and drag to pan."),
                  .map = &page->firstMap(),
                  .hidesSettings = true};
    panel.setEnabled(false);
    QObject::connect(&panel.bench.document, &Document::projectChanged, page,
                     [&panel] { panel.setEnabled(panel.bench.document.project().plans.size() > 1); });
    panel.onTurning([&panel] { panel.bench.comparison.setWatched(panel.isInFront()); });
    compareNewPlans(panel, page);
}

} // namespace scarp
