#pragma once

#include "ui/drawing/map_scene.h"

#include <QWidget>

class QLabel;

namespace scarp {

class FigureView;
class HistogramView;
class MapView;
class StressChart;

/// Up to four plans side by side: maps, histograms on one axis, figures and the stress test.
class ComparisonPage : public QWidget {
    Q_OBJECT

public:
    ComparisonPage();

    void setPlans(const Instance& instance, const std::shared_ptr<const MapScene>& scene,
                  const std::vector<const PlanReport*>& reports);

Q_SIGNALS:
    void planOpened(int column);

private:
    struct Column {
        QWidget* box;
        QLabel* title;
        MapView* map;
        HistogramView* histogram;
    };

    [[nodiscard]] Column makeColumn(int index);

    std::vector<Column> columns_;
    QLabel* note_;
    FigureView* figures_;
    StressChart* stress_;
};

} // namespace scarp
