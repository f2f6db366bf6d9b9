// How the plan fares as all quantities fall or rise.
#include "ui/charts/stress_chart.h"
#include "ui/window/panels/panel.h"

namespace scarp {

void setUpStressPanel(Panel& panel) {
    auto* chart = new StressChart;
    panel.setContent(Panel::tr("Stress test"), chart);
    QObject::connect(&panel.planPage, &PlanPage::planShown, chart, [chart, &document = panel.bench.document] {
        std::vector<const PlanReport*> reports;
        if (document.currentPlan()) {
            reports.push_back(document.currentPlan().get());
        }
        chart->setPlans(document.prepared()->scenario(), reports);
    });
}

} // namespace scarp
