#pragma once

#include "app/document/document.h"
#include "ui/drawing/map_scene.h"

#include <QCoreApplication>
#include <QSplitter>

class QTabWidget;

namespace scarp {

class ConvergenceChart;
class HistogramView;
class MapView;
class RemarkList;
class StressChart;

/// One plan: the map, with the figures beside it and the charts below.
class PlanPage : public QSplitter {
    Q_DECLARE_TR_FUNCTIONS(PlanPage)

public:
    explicit PlanPage(Document& document);

    void setScene(const std::shared_ptr<const MapScene>& scene);
    [[nodiscard]] MapView& map() const { return *map_; }

private:
    void showCurrentPlan();

    Document& document_;
    MapView* map_;
    ConvergenceChart* convergence_;
    HistogramView* histogram_;
    StressChart* stress_;
    RemarkList* remarks_;
    QTabWidget* leftTabs_;
};

} // namespace scarp
