#pragma once

#include "engine/planning/planner.h"

#include "engine/risk/simulation/statistics.h"
#include "ui/drawing/colours.h"
#include "ui/words/wording.h"

#include <QCoreApplication>
#include <QRectF>

class QPainter;

namespace scarp {

/// Bins of equal width that several plans can share.
struct CostBins {
    double low = 0;
    double width = 1;
    int count = 1;

    /// Round-numbered bins that hold every simulated day of these plans, and their planned costs.
    [[nodiscard]] static CostBins covering(const std::vector<const PlanReport*>& reports);
    [[nodiscard]] double high() const { return low + width * count; }
};

/// A plan's simulated costs, stacked by the number of extra depot moves. It paints itself on screen and paper, and
/// from any thread, which a Qt chart cannot.
class Histogram {
    Q_DECLARE_TR_FUNCTIONS(Histogram)

public:
    /// Days with 0, 1, 2, and 3 or more moves. Of those with none, the last two count apart the days on which a level
    /// chose an unloading, and those on which levels only skipped some.
    using Stack = std::array<int, 6>;

    Histogram(const PlanReport& report, CostBins bins, Wording words);

    [[nodiscard]] const std::vector<Stack>& stacks() const { return stacks_; }
    /// Gives both the same height for the same share of days.
    void shareScaleWith(Histogram& other);
    /// A small frame leaves out the key.
    void paint(QPainter& painter, const QRectF& frame, const colours::Scheme& inks = colours::kLight,
               int litBin = -1) const;
    /// The bar at this point, or one just beside it; -1 if there is none.
    [[nodiscard]] int binAt(QPointF point, const QRectF& frame) const;
    [[nodiscard]] int binOf(double cost) const;
    /// What the bar under this point holds; empty beside the bars.
    [[nodiscard]] QString describe(QPointF point, const QRectF& frame) const;

private:
    [[nodiscard]] static bool hasKey(const QRectF& frame) { return frame.width() >= 400; }
    [[nodiscard]] QRectF plotIn(const QRectF& frame) const;
    [[nodiscard]] static QString movesName(int moves);
    [[nodiscard]] double xOf(double cost, const QRectF& plot) const;
    void paintAxes(QPainter& painter, const QRectF& plot, double tallest, const colours::Scheme& inks) const;
    void paintMarks(QPainter& painter, const QRectF& plot, const QRectF& frame, const colours::Scheme& inks) const;
    void paintKey(QPainter& painter, const QRectF& frame, const colours::Scheme& inks) const;

    CostBins bins_;
    Wording words_;
    std::vector<Stack> stacks_;
    Stack totals_{};
    /// For each bin, the sums over its days. Empty without levels.
    std::vector<Decisions> decisions_;
    int days_;
    /// The share of days at the top of the chart.
    double tallest_ = 0;
    double planned_;
    double mean_;
    double percentile95_;
};

/// The smallest of 1, 2 and 5 times a power of ten that is at least `size`.
[[nodiscard]] double roundStep(double size);

} // namespace scarp
