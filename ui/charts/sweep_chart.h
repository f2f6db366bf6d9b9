#pragma once

#include "engine/risk/forecast.h"
#include "ui/charts/picture.h"
#include "ui/drawing/wording.h"

namespace scarp {

/// Plans as points, by mean cost and its spread. Those that nothing beats are filled, and joined by a line.
class SweepChart : public Picture {
    Q_OBJECT

public:
    SweepChart();

    void setPlans(QStringList names, std::vector<RiskFigures> figures, const Wording& words);
    [[nodiscard]] QPointF placeOf(int plan) const { return placeOf(figures_[plan].sdCost, figures_[plan].meanCost); }
    void paintPicture(QPainter& painter, const colours::Scheme& inks) override;

Q_SIGNALS:
    void planPicked(int plan);

protected:
    [[nodiscard]] QString describe(QPointF point) const override;
    void mousePressEvent(QMouseEvent* event) override;

private:
    [[nodiscard]] QRectF plot() const { return QRectF(rect()).adjusted(72, 30, -30, -46); }
    [[nodiscard]] QPointF placeOf(double spread, double mean) const;
    [[nodiscard]] int planAt(QPointF point) const;
    void paintAxes(QPainter& painter, const colours::Scheme& inks) const;
    void paintNames(QPainter& painter, const colours::Scheme& inks) const;

    QStringList names_;
    std::vector<RiskFigures> figures_;
    std::vector<bool> unbeaten_;
    std::optional<Wording> words_;
    /// Spread across, and mean cost down from its lowest value.
    QRectF range_;
};

} // namespace scarp
