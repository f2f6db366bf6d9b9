#pragma once

#include "ui/charts/picture.h"

#include <QStringList>

namespace scarp {

/// Plans as points, each with its name. Those that nothing beats are filled, and joined by a line.
class SweepChart : public Picture {
    Q_OBJECT

public:
    struct Spot {
        QString name;
        QPointF place;
        bool isUnbeaten = false;
    };

    SweepChart();

    void setPlans(std::vector<Spot> spots, const QString& across, const QString& upwards);
    [[nodiscard]] const std::vector<Spot>& spots() const { return spots_; }
    [[nodiscard]] QPointF placeOf(int plan) const { return onScreen(spots_[plan].place); }
    /// Where each plan's name stands. None covers another, or a point.
    [[nodiscard]] std::vector<QRectF> labels() const;

    void paintPicture(QPainter& painter, const colours::Scheme& inks) override;

Q_SIGNALS:
    void planPicked(int plan);

protected:
    [[nodiscard]] QString describe(QPointF point) const override;
    void mousePressEvent(QMouseEvent* event) override;

private:
    [[nodiscard]] QRectF plot() const { return QRectF(rect()).adjusted(72, 30, -30, -46); }
    [[nodiscard]] QPointF onScreen(QPointF place) const;
    [[nodiscard]] int planAt(QPointF point) const;
    void paintAxes(QPainter& painter, const colours::Scheme& inks) const;

    std::vector<Spot> spots_;
    QString across_;
    QString upwards_;
    /// Its top is the lowest value.
    QRectF range_;
};

} // namespace scarp
