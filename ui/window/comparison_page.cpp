#include "ui/window/comparison_page.h"

#include "ui/charts/histogram_view.h"
#include "ui/charts/stress_chart.h"
#include "ui/drawing/colours.h"
#include "ui/map/map_view.h"
#include "ui/panels/figure_view.h"
#include "ui/panels/labels.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QPushButton>
#include <QTabBar>
#include <QTabWidget>

namespace scarp {
namespace {

constexpr int kMostPlans = 4;

QLayout* movesKey(const QString& title, const QStringList& names) {
    auto* key = new QHBoxLayout;
    key->addWidget(new QLabel(title));
    for (int moves = 0; moves < names.size(); ++moves) {
        QPixmap patch(11, 11);
        patch.fill(colours::extraMoves(moves));
        auto* swatch = new QLabel;
        swatch->setPixmap(patch);
        key->addWidget(swatch);
        key->addWidget(new QLabel(names[moves]));
    }
    return key;
}

} // namespace

ComparisonPage::ComparisonPage()
    : note_(hintLabel()), figures_(new FigureView(FigureView::Kind::figures)), stress_(new StressChart) {
    figures_->setObjectName("comparison");
    figures_->setAccessibleName(tr("Plans compared"));
    stress_->setObjectName("comparedStress");
    auto* row = new QHBoxLayout;
    for (int index = 0; index < kMostPlans; ++index) {
        columns_.push_back(makeColumn(index));
        row->addWidget(columns_.back().box, 1);
    }
    auto* notes = new QHBoxLayout;
    notes->addWidget(note_, 1);
    notes->addLayout(movesKey(tr("Extra depot moves:"), {"0", "1", "2", tr("3 or more")}));
    auto* tabs = new QTabWidget;
    tabs->addTab(figures_, tr("Figures"));
    tabs->addTab(stress_, tr("Stress test"));

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(6, 6, 6, 0);
    layout->addLayout(row, 1);
    layout->addLayout(notes);
    layout->addWidget(tabs);
}

ComparisonPage::Column ComparisonPage::makeColumn(int index) {
    const Column column{new QWidget, headingLabel(), new MapView(false), new HistogramView};
    auto* open = new QPushButton(tr("Open"));
    open->setObjectName(QString("open%1").arg(index));
    open->setToolTip(tr("Show this plan on the large map, with its trips"));
    connect(open, &QPushButton::clicked, this, [this, index] { Q_EMIT planOpened(index); });
    auto* top = new QHBoxLayout;
    top->addWidget(column.title, 1);
    top->addWidget(open);
    auto* layout = new QVBoxLayout(column.box);
    layout->setContentsMargins({});
    layout->setSpacing(2);
    layout->addLayout(top);
    layout->addWidget(column.map, 5);
    layout->addWidget(column.histogram, 4);
    return column;
}

void ComparisonPage::setPlans(const Instance& instance, const std::shared_ptr<const MapScene>& scene,
                              const std::vector<const PlanReport*>& reports) {
    for (int index = 0; index < kMostPlans; ++index) {
        columns_[index].box->setVisible(index < sizeOf(reports));
        columns_[index].map->setScene(scene);
    }
    if (reports.empty()) {
        return;
    }
    const CostBins bins = CostBins::covering(reports);
    for (int index = 0; index < sizeOf(reports); ++index) {
        const PlanReport& report = *reports[index];
        const Column& column = columns_[index];
        const QStringList cautions = FigureTables::cautions(report);
        column.title->setText(Wording::planTitle(report.settings) + (cautions.isEmpty() ? "" : " ⚠"));
        column.title->setToolTip(Wording::toolTip(cautions.join('\n')));
        column.map->setOverlay(PlanOverlay::of(instance, report));
        column.histogram->setHistogram(Histogram(report, bins, Wording(scene->network()).costAxis()));
    }
    note_->setText(Wording::assumptions(reports.front()->settings) + ' ' + tr("All plans face the same days.") +
                   (scene->schematic() ? ' ' + tr("The maps are schematics.") : QString()));
    figures_->setFigures(FigureTables::comparison(scene->network(), reports));
    figures_->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    auto* tabs = findChild<QTabWidget*>();
    tabs->setFixedHeight(figures_->height() + tabs->tabBar()->sizeHint().height() + 4);
    stress_->setPlans(scene->network(), reports);
}

} // namespace scarp
