#pragma once

#include "ui/charts/picture.h"
#include "ui/drawing/charts/histogram.h"

namespace scarp {

/// A click on a bar, or the arrow keys, pick one of the simulated days.
class HistogramView : public Picture {
    Q_OBJECT

public:
    HistogramView();

    void setPlan(std::shared_ptr<const PlanReport> report, CostBins bins, const Wording& words);
    void clear();
    [[nodiscard]] const std::optional<Histogram>& histogram() const { return histogram_; }
    /// -1 for none.
    void pickDay(int day);
    void paintPicture(QPainter& painter, const colours::Scheme& inks) override;

Q_SIGNALS:
    void dayPicked(int day);

protected:
    [[nodiscard]] QString describe(QPointF point) const override;
    void mousePressEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    [[nodiscard]] int litBin() const;
    /// The bar's next day after the one picked. Returns whether it has any.
    bool pickFrom(int bin);

    std::shared_ptr<const PlanReport> report_;
    std::optional<Histogram> histogram_;
    int day_ = -1;
};

} // namespace scarp
