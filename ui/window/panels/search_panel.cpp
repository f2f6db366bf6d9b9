// What the running search has gained, or else the one that found the plan.
#include "ui/charts/convergence_chart.h"
#include "ui/window/panels/panel.h"

namespace scarp {

void setUpSearchPanel(Panel& panel) {
    auto* chart = new ConvergenceChart;
    chart->setObjectName("convergence");
    panel.setContent(Panel::tr("Search"), chart);
    const Searches* searches = &panel.bench.searches;
    QObject::connect(searches, &Searches::searchStarted, chart, [chart, &panel] {
        chart->restart();
        panel.bringToFront();
    });
    QObject::connect(searches, &Searches::progressed, chart, &ConvergenceChart::add);
    QObject::connect(searches, &Searches::searchEnded, chart, &ConvergenceChart::keepAs);
    Document& document = panel.bench.document;
    QObject::connect(&panel.planPage, &PlanPage::planShown, chart, [chart, &document] {
        if (document.activity().kind() != Activity::Kind::searching) {
            const Document::PlanPointer& report = document.currentPlan();
            chart->showSearchOf(report ? QString::fromStdString(report->name) : QString());
        }
    });
    QObject::connect(&document, &Document::networkChanged, chart, [chart](bool opened) {
        if (opened) {
            chart->forgetSearches();
        }
    });
}

} // namespace scarp
