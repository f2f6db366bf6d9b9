#pragma once

#include "ui/window/commands/workbench.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QLabel;
class QMenu;
class QPushButton;
class QTabWidget;

namespace scarp {

class DecisionBanner;
class FigureView;
class HistogramView;
class MapView;
class StressChart;

/// Up to four plans side by side: maps that move together, histograms on one axis, figures and the stress test.
class ComparisonPage : public QWidget {
    Q_OBJECT

public:
    explicit ComparisonPage(Workbench& bench);
    /// Beside the recommendation.
    void addButton(QPushButton* button);

    /// The other maps follow it.
    [[nodiscard]] MapView& firstMap() const { return *columns_.front().map; }

Q_SIGNALS:
    void planOpened();

private:
    struct Column {
        QWidget* box;
        QLabel* title;
        MapView* map;
        HistogramView* histogram;
    };

    [[nodiscard]] Column makeColumn(int index);
    [[nodiscard]] QLayout* makeControls();
    void fillPlanMenu(QMenu& menu);
    void refresh();
    void open(int column);
    /// -1 for no day in particular.
    void showMap(int index, int day);

    Workbench& bench_;
    Comparison& comparison_;
    std::vector<Column> columns_;
    QComboBox* reference_;
    QCheckBox* markChanges_;
    DecisionBanner* banner_;
    QLabel* trade_;
    QLabel* note_;
    QTabWidget* tabs_;
    FigureView* figures_;
    StressChart* stress_;
};

} // namespace scarp
