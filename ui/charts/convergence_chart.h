#pragma once

#include "engine/search/search.h"
#include "ui/charts/line_chart.h"

#include <QCoreApplication>
#include <QHash>

namespace scarp {

/// What the running search has gained on its first plan's objective, over time.
class ConvergenceChart : public LineChart {
    Q_DECLARE_TR_FUNCTIONS(ConvergenceChart)

public:
    ConvergenceChart();

    void restart();
    void add(const Progress& progress);
    /// Keeps the search just shown under the name of its plan.
    void keepAs(const QString& plan) { finished_[plan] = steps_; }
    /// Empty for a plan that no search has made.
    void showSearchOf(const QString& plan);
    void forgetSearches();

private:
    void draw();

    QHash<QString, QList<QPointF>> finished_;
    QList<QPointF> steps_;
    double drawnAt_ = -1;
};

} // namespace scarp
