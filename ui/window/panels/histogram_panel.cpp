// The costs of the simulated days. The day that is picked is replayed on the map.
#include "ui/charts/histogram_view.h"
#include "ui/window/panels/panel.h"

namespace scarp {

void setUpHistogramPanel(Panel& panel) {
    auto* view = new HistogramView;
    view->setObjectName("histogram");
    panel.setContent(Panel::tr("Simulated days"), view);
    const Document& document = panel.bench.document;
    QObject::connect(&panel.planPage, &PlanPage::planShown, view, [view, &document] {
        if (const Document::PlanPointer& report = document.currentPlan()) {
            view->setPlan(report, CostBins::covering({report.get()}), Wording(document.prepared()->scenario()));
        } else {
            view->clear();
        }
    });
    QObject::connect(&panel.planPage, &PlanPage::searchShown, view, &HistogramView::clear);
    QObject::connect(&panel.planPage, &PlanPage::replayEnding, view, [view] { view->pickDay(-1); });
    QObject::connect(view, &HistogramView::dayPicked, &panel.planPage, &PlanPage::showDay);
    QObject::connect(&panel.bench.searches, &Searches::searchEnded, view, [&panel] { panel.bringToFront(); });
    QObject::connect(&document, &Document::networkChanged, view, [&panel](bool opened) {
        if (opened) {
            panel.bringToFront();
        }
    });
}

} // namespace scarp
