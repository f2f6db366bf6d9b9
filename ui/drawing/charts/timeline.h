#pragma once

#include "engine/planning/planner.h"
#include "ui/drawing/colours.h"
#include "ui/words/wording.h"

#include <QCoreApplication>
#include <QRectF>

class QPainter;

namespace scarp {

/// Each vehicle's day as a bar of trips, with the shift and the likely range of its finishing time.
class Timeline {
    Q_DECLARE_TR_FUNCTIONS(Timeline)

public:
    /// Needs a working day. It shows `count` vehicles from `first`, or as many as there are.
    Timeline(const PreparedScenario& prepared, const PlanReport& report, int first = 0,
             int count = std::numeric_limits<int>::max());

    /// As tripColours() gives them.
    void setColours(std::vector<int> colours) { colours_ = std::move(colours); }
    [[nodiscard]] double neededHeight() const;
    [[nodiscard]] double neededWidth() const;
    void paint(QPainter& painter, const QRectF& frame, const colours::Scheme& inks = colours::kLight) const;
    /// -1 beside the bars.
    [[nodiscard]] int tripAt(QPointF point, const QRectF& frame) const;
    [[nodiscard]] QString describe(QPointF point, const QRectF& frame) const;

private:
    struct Bar {
        int trip;
        TripTimes times;
    };
    struct Row {
        int vehicle;
        Simulation::Finish finish;
        QString name;

        std::optional<double> shift;
        std::vector<Bar> bars;
    };

    /// The part of a row between two times.
    [[nodiscard]] QRectF span(int row, double from, double to, const QRectF& frame) const;
    void paintAxis(QPainter& painter, const QRectF& frame, const colours::Scheme& inks) const;
    void paintDeadlines(QPainter& painter, const QRectF& frame, const colours::Scheme& inks) const;
    [[nodiscard]] QRectF plotIn(const QRectF& frame) const;
    void paintRow(QPainter& painter, int row, const QRectF& frame, const colours::Scheme& inks) const;

    std::vector<Row> rows_;
    std::vector<int> colours_;
    Wording words_;
    /// Empty unless all rows have the same.
    std::optional<double> shift_;
    std::optional<double> startTime_;
    std::vector<DayRules::Priority> priorities_;
    bool hasBreaks_ = false;
    /// For the names of vehicles.
    double leftMargin_;
    double latest_ = 1;
};

} // namespace scarp
