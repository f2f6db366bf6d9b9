#pragma once

#include "engine/search/search.h"
#include "ui/charts/line_chart.h"

#include <QCoreApplication>

namespace scarp {

/// The best objective of the running search over time.
class ConvergenceChart : public LineChart {
    Q_DECLARE_TR_FUNCTIONS(ConvergenceChart)

public:
    ConvergenceChart();

    void restart();
    void add(const Progress& progress);
    /// Shows the search of this plan. A plan that is new to the chart came from the search just shown.
    void showSearchOf(int plan);
    void forgetSearches();

private:
    void draw();

    std::vector<QList<QPointF>> finished_;
    QList<QPointF> steps_;
    double drawnAt_ = -1;
};

} // namespace scarp
