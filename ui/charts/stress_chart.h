#pragma once

#include "engine/planning/planner.h"
#include "ui/charts/line_chart.h"

#include <QCoreApplication>

namespace scarp {

/// Each plan's mean cost and chance of an extra depot move, as all demand falls or rises.
class StressChart : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(StressChart)

public:
    StressChart();

    void setPlans(const Scenario& scenario, const std::vector<const PlanReport*>& reports);
    [[nodiscard]] const LineChart& costChart() const { return *cost_; }

private:
    LineChart* cost_;
    LineChart* chance_;
};

} // namespace scarp
