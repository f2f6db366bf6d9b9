#pragma once

#include "ui/window/commands/commands.h"
#include "ui/window/commands/workbench.h"

class QLabel;

namespace scarp {

class FigureView;
class DecisionBanner;
class SweepChart;

/// What each step in safety costs: the plans of a sweep as a chart and as a list.
class SweepPage : public QWidget {
    Q_OBJECT

public:
    SweepPage(Workbench& bench, const Commands& commands);

Q_SIGNALS:
    void planOpened();

private:
    void refresh();
    void open(int candidate);

    Document& document_;
    const Searches& searches_;
    SweepChart* chart_;
    DecisionBanner* banner_;
    QLabel* hint_;
    FigureView* table_;
    bool isUnderWay_ = false;
};

} // namespace scarp
