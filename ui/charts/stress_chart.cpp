#include "ui/charts/stress_chart.h"

#include "ui/drawing/colours.h"
#include "ui/words/wording.h"

#include <QHBoxLayout>

namespace scarp {

StressChart::StressChart()
    : cost_(new LineChart(tr("Change in all quantities, %"))),
      chance_(new LineChart(tr("Change in all quantities, %"))) {
    setAccessibleName(tr("Stress test"));
    setToolTip(Wording::toolTip(
        tr("What happens in a heavy week: the same simulated days, with every street lighter or heavier.")));
    cost_->hideLegend();
    cost_->setAccessibleName(tr("Stress test of the cost"));
    chance_->setAccessibleName(tr("Stress test of the extra moves"));
    chance_->setYTitle(tr("Extra move, % of days"));
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(cost_, 1);
    layout->addWidget(chance_, 1);
}

void StressChart::setPlans(const Scenario& scenario, const std::vector<const PlanReport*>& reports) {
    constexpr std::array kStyles{Qt::SolidLine, Qt::DashLine, Qt::DashDotLine, Qt::DotLine};
    std::vector<LineChart::Line> costs;
    std::vector<LineChart::Line> chances;
    for (const PlanReport* report : reports) {
        const LineChart::Line line{
            Wording::planName(*report), sizeOf(costs), {}, kStyles[costs.size() % kStyles.size()]};
        costs.push_back(line);
        chances.push_back(line);
        for (const StressPoint& point : report->stress) {
            costs.back().points.append(
                {std::round(100 * point.rise), point.meanCost / Wording(scenario).costAxisUnit()});
            chances.back().points.append({std::round(100 * point.rise), 100 * point.extraTripProbability});
        }
    }
    static_cast<QHBoxLayout*>(layout())->setStretch(0, 3);
    static_cast<QHBoxLayout*>(layout())->setStretch(1, reports.size() > 1 ? 4 : 3);
    cost_->setYTitle(tr("%1, mean").arg(Wording(scenario).costAxis()));
    cost_->setLines(costs);
    chance_->setLines(chances);
}

} // namespace scarp
