#include "ui/charts/sweep_chart.h"

#include "ui/drawing/histogram.h"
#include "ui/drawing/text_size.h"

#include <QMouseEvent>
#include <QPainter>

#include <QLocale>
#include <cmath>

namespace scarp {

SweepChart::SweepChart() {
    setObjectName("sweepChart");
    setAccessibleName(tr("Mean cost against risk"));
    setMinimumSize(320, 240);
}

void SweepChart::setPlans(QStringList names, std::vector<RiskFigures> figures, const Wording& words) {
    names_ = std::move(names);
    figures_ = std::move(figures);
    unbeaten_ = unbeaten(figures_);
    words_ = words;
    QPolygonF points;
    std::ranges::transform(figures_, std::back_inserter(points),
                           [](const RiskFigures& plan) { return QPointF(plan.sdCost, plan.meanCost); });
    range_ = points.boundingRect();
    const double least = 0.002 * range_.bottom() + 1e-6;
    range_.adjust(-0.04 * range_.width(), -0.06 * range_.height() - least, 0.12 * range_.width() + least,
                  0.06 * range_.height() + least);
    update();
}

QPointF SweepChart::placeOf(double spread, double mean) const {
    return {plot().left() + plot().width() * (spread - range_.left()) / range_.width(),
            plot().bottom() - plot().height() * (mean - range_.top()) / range_.height()};
}

int SweepChart::planAt(QPointF point) const {
    std::pair nearest{14.0, -1};
    for (int plan = 0; plan < sizeOf(figures_); ++plan) {
        nearest = std::min(nearest, {QLineF(point, placeOf(plan)).length(), plan});
    }
    return nearest.second;
}

QString SweepChart::describe(QPointF point) const {
    const int plan = planAt(point);
    return plan < 0
               ? QString()
               : tr("%1\nMean cost %2, spread %3\nClick to open it.")
                     .arg(names_[plan], words_->cost(figures_[plan].meanCost), words_->cost(figures_[plan].sdCost));
}

void SweepChart::mousePressEvent(QMouseEvent* event) {
    if (const int plan = planAt(event->position()); plan >= 0 && event->button() == Qt::LeftButton) {
        Q_EMIT planPicked(plan);
    }
}

void SweepChart::paintPicture(QPainter& painter, const colours::Scheme& inks) {
    if (figures_.empty()) {
        paintHint(
            painter, inks,
            tr("A sweep makes a dozen plans, from tight to very cautious, and shows what each step in safety costs."));
        return;
    }
    painter.setRenderHint(QPainter::Antialiasing);
    setTextSize(painter, 11);
    paintAxes(painter, inks);
    QPolygonF front;
    for (int plan = 0; plan < sizeOf(figures_); ++plan) {
        if (unbeaten_[plan]) {
            front.append(placeOf(plan));
        }
    }
    std::ranges::sort(front, {}, &QPointF::x);
    painter.setPen(QPen(inks.trip(0), 1.5));
    painter.drawPolyline(front);
    for (int plan = 0; plan < sizeOf(figures_); ++plan) {
        painter.setPen(QPen(unbeaten_[plan] ? inks.blank : inks.faintInk, 1.4));
        painter.setBrush(unbeaten_[plan] ? QBrush(inks.trip(0)) : QBrush());
        painter.drawEllipse(placeOf(plan), unbeaten_[plan] ? 6.5 : 4.5, unbeaten_[plan] ? 6.5 : 4.5);
    }
    paintNames(painter, inks);
}

void SweepChart::paintAxes(QPainter& painter, const colours::Scheme& inks) const {
    const double unit = words_->costAxisUnit();
    for (const bool across : {true, false}) {
        const double low = across ? range_.left() : range_.top();
        const double size = across ? range_.width() : range_.height();
        const double step = unit * roundStep(size / unit / 7);
        for (double tick = std::ceil(low / step); tick * step <= low + size; ++tick) {
            const QPointF at = placeOf(tick * step, tick * step);
            painter.setPen(QPen(inks.rule, 0.8));
            painter.drawLine(across ? QLineF(at.x(), plot().top(), at.x(), plot().bottom())
                                    : QLineF(plot().left(), at.y(), plot().right(), at.y()));
            painter.setPen(inks.faintInk);
            painter.drawText(across ? QRectF(at.x() - 50, plot().bottom() + 4, 100, 14)
                                    : QRectF(0, at.y() - 7, plot().left() - 6, 14),
                             across ? Qt::AlignCenter : Qt::AlignRight | Qt::AlignVCenter,
                             QLocale().toString(tick * step / unit + 0.0, 'g', 10));
        }
    }
    painter.drawText(QRectF(8, 6, width(), 16), Qt::AlignLeft, tr("%1, mean").arg(words_->costAxis()));
    painter.drawText(QRectF(plot().left(), plot().bottom() + 22, plot().width(), 16), Qt::AlignCenter,
                     tr("%1, spread from day to day").arg(words_->costAxis()));
}

void SweepChart::paintNames(QPainter& painter, const colours::Scheme& inks) const {
    std::vector<QRectF> taken;
    taken.reserve(2 * figures_.size());
    for (int plan = 0; plan < sizeOf(figures_); ++plan) {
        taken.emplace_back(placeOf(plan) - QPointF(6, 6), QSizeF(12, 12));
    }
    for (const bool best : {true, false}) {
        for (int plan = 0; plan < sizeOf(figures_); ++plan) {
            const double width = painter.fontMetrics().horizontalAdvance(names_[plan]);
            for (const QPointF offset :
                 {QPointF(9, -16), QPointF(9, -7), QPointF(9, 3), QPointF(-9 - width, -7), QPointF(-9 - width, 3)}) {
                const QRectF area(placeOf(plan) + offset, QSizeF(width, 14));
                if (unbeaten_[plan] == best && area.left() > plot().left() && area.right() < rect().right() &&
                    std::ranges::none_of(taken, [&](const QRectF& other) { return other.intersects(area); })) {
                    painter.setPen(best ? inks.ink : inks.faintInk);
                    painter.drawText(area, Qt::TextDontClip, names_[plan]);
                    taken.push_back(area);
                    break;
                }
            }
        }
    }
}

} // namespace scarp
