#include "ui/window/plan_page.h"

#include "ui/charts/convergence_chart.h"
#include "ui/charts/histogram_view.h"
#include "ui/charts/stress_chart.h"
#include "ui/drawing/wording.h"
#include "ui/map/map_view.h"
#include "ui/panels/plan_panel.h"
#include "ui/panels/remark_list.h"

#include <QTabWidget>

namespace scarp {

PlanPage::PlanPage(Document& document)
    : document_(document), map_(new MapView), convergence_(new ConvergenceChart), histogram_(new HistogramView),
      stress_(new StressChart), remarks_(new RemarkList), leftTabs_(new QTabWidget) {
    map_->setObjectName("map");
    convergence_->setObjectName("convergence");
    histogram_->setObjectName("histogram");
    auto* panel = new PlanPanel(document);
    leftTabs_->addTab(convergence_, tr("Search"));
    leftTabs_->addTab(remarks_, {});
    leftTabs_->setTabVisible(1, false);
    auto* risk = new QTabWidget;
    risk->addTab(histogram_, tr("Simulated days"));
    risk->addTab(stress_, tr("Stress test"));
    auto* charts = new QSplitter;
    charts->addWidget(leftTabs_);
    charts->addWidget(risk);
    charts->setSizes({2000, 3000});
    auto* middle = new QSplitter(Qt::Vertical);
    middle->addWidget(map_);
    middle->addWidget(charts);
    middle->setSizes({6800, 3200});
    addWidget(middle);
    addWidget(panel);
    setStretchFactor(0, 1);
    setSizes({1000, 1});
    for (QSplitter* splitter : std::initializer_list<QSplitter*>{this, middle, charts}) {
        splitter->setChildrenCollapsible(false);
    }

    connect(map_, &MapView::tripPicked, panel, &PlanPanel::selectTrip);
    connect(remarks_, &RemarkList::placeChosen, map_, &MapView::zoomTo);
    connect(panel, &PlanPanel::tripSelected, map_, &MapView::lightTrip);
    connect(&document, &Document::currentPlanChanged, this, &PlanPage::showCurrentPlan);
    connect(&document, &Document::searchStarted, this, [this] {
        convergence_->restart();
        histogram_->setHistogram({});
        leftTabs_->setCurrentWidget(convergence_);
    });
    connect(&document, &Document::progressed, convergence_, &ConvergenceChart::add);
    connect(&document, &Document::previewChanged, this, [this](const Document::Preview& preview) {
        map_->setOverlay(PlanOverlay::of(preview.plan, preview.paths));
    });
    connect(&document, &Document::failed, this, [this] {
        if (!histogram_->histogram()) {
            showCurrentPlan();
        }
    });
}

void PlanPage::setScene(const std::shared_ptr<const MapScene>& scene) {
    map_->setScene(scene);
    remarks_->setScene(*scene);
    leftTabs_->setTabText(1, tr("Notes on the network (%1)").arg(remarks_->count()));
    leftTabs_->setTabVisible(1, remarks_->count() > 0);
    leftTabs_->setCurrentIndex(remarks_->count() > 0 ? 1 : 0);
    convergence_->forgetSearches();
}

void PlanPage::showCurrentPlan() {
    if (!document_.instance()) {
        return;
    }
    const Instance& instance = *document_.instance();
    if (const Document::PlanPointer report = document_.currentPlan()) {
        map_->setOverlay(PlanOverlay::of(instance, *report));
        histogram_->setHistogram(
            Histogram(*report, CostBins::covering({report.get()}), Wording(instance.network()).costAxis()));
        stress_->setPlans(instance.network(), {report.get()});
        convergence_->showSearchOf(document_.currentIndex());
    } else {
        map_->setOverlay({});
        histogram_->setHistogram({});
        stress_->setPlans(instance.network(), {});
    }
}

} // namespace scarp
