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

private:
    QList<QPointF> steps_;
    double drawnAt_ = -1;
};

} // namespace scarp
