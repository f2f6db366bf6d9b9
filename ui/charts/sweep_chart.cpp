#include "ui/charts/sweep_chart.h"

#include "ui/drawing/charts/histogram.h"
#include "ui/drawing/text_size.h"

#include <QLocale>
#include <QMouseEvent>
#include <QPainter>

namespace scarp {
namespace {

constexpr int kSweepTextSize = 11;

/// The point of the box that is nearest.
QPointF nearestIn(const QRectF& box, QPointF point) {
    return {std::clamp(point.x(), box.left(), box.right()), std::clamp(point.y(), box.top(), box.bottom())};
}

} // namespace

SweepChart::SweepChart() {
    setObjectName("sweepChart");
    setAccessibleName(tr("The plans of the sweep as points"));
    setMinimumSize(320, 220);
}

void SweepChart::setPlans(std::vector<Spot> spots, const QString& across, const QString& upwards) {
    spots_ = std::move(spots);
    across_ = across;
    upwards_ = upwards;
    QPolygonF points;
    std::ranges::transform(spots_, std::back_inserter(points), &Spot::place);
    range_ = points.boundingRect();
    const double least = 0.002 * std::abs(range_.bottom()) + 1e-3;
    range_.adjust(-0.04 * range_.width(), -0.1 * range_.height() - least, 0.12 * range_.width() + least,
                  0.1 * range_.height() + least);
    update();
}

QPointF SweepChart::onScreen(QPointF place) const {
    return {plot().left() + plot().width() * (place.x() - range_.left()) / range_.width(),
            plot().bottom() - plot().height() * (place.y() - range_.top()) / range_.height()};
}

int SweepChart::planAt(QPointF point) const {
    const std::vector<QRectF> names = labels();
    std::pair nearest{14.0, -1};
    for (int plan = 0; plan < sizeOf(spots_); ++plan) {
        nearest = std::min(nearest, {names[plan].contains(point) ? 0 : QLineF(point, placeOf(plan)).length(), plan});
    }
    return nearest.second;
}

QString SweepChart::describe(QPointF point) const {
    const int plan = planAt(point);
    return plan < 0 ? QString() : tr("Click to open “%1”.").arg(spots_[plan].name);
}

void SweepChart::mousePressEvent(QMouseEvent* event) {
    if (const int plan = planAt(event->position()); plan >= 0 && event->button() == Qt::LeftButton) {
        Q_EMIT planPicked(plan);
    }
}

std::vector<QRectF> SweepChart::labels() const {
    const QFontMetricsF metrics(sized(font(), kSweepTextSize));
    std::vector<QRectF> taken;
    taken.reserve(2 * spots_.size());
    for (int plan = 0; plan < sizeOf(spots_); ++plan) {
        taken.emplace_back(placeOf(plan) - QPointF(7, 7), QSizeF(14, 14));
    }
    const QRectF room = plot().adjusted(2, -10, 28, 0);
    for (int plan = 0; plan < sizeOf(spots_); ++plan) {
        const QSizeF size(metrics.horizontalAdvance(spots_[plan].name) + 4, 14);
        QRectF label(placeOf(plan), size);
        // Outwards from the point, until there is a free place.
        constexpr int kWays = 12;
        for (int tried = 0; tried < 40 * kWays; ++tried) {
            const auto [ring, way] = std::div(tried, kWays);
            const QPointF unit = QLineF::fromPolar(1, 30 + 360.0 * way / kWays).p2();
            const QPointF toEdge = unit / std::max(std::abs(unit.x()), std::abs(unit.y())) / 2;
            label.moveCenter(placeOf(plan) + (9 + 7.0 * ring) * unit +
                             QPointF(toEdge.x() * size.width(), toEdge.y() * size.height()));
            if (room.contains(label) &&
                std::ranges::none_of(taken, [&](const QRectF& other) { return other.intersects(label); })) {
                break;
            }
        }
        taken.push_back(label);
    }
    return {taken.begin() + sizeOf(spots_), taken.end()};
}

void SweepChart::paintPicture(QPainter& painter, const colours::Scheme& inks) {
    if (spots_.empty()) {
        paintHint(
            painter, inks,
            tr("A sweep makes a dozen plans, from tight to very cautious, and shows what each step in safety costs."));
        return;
    }
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setFont(sized(font(), kSweepTextSize));
    paintAxes(painter, inks);
    const std::vector<QRectF> names = labels();
    QPolygonF front;
    painter.setPen(QPen(inks.faintInk, 0.6));
    for (int plan = 0; plan < sizeOf(spots_); ++plan) {
        painter.drawLine(placeOf(plan), nearestIn(names[plan], placeOf(plan)));
        if (spots_[plan].isUnbeaten) {
            front.append(placeOf(plan));
        }
    }
    std::ranges::sort(front, {}, &QPointF::x);
    painter.setPen(QPen(inks.trip(0), 1.5));
    painter.drawPolyline(front);
    for (int plan = 0; plan < sizeOf(spots_); ++plan) {
        const bool filled = spots_[plan].isUnbeaten;
        painter.setPen(QPen(filled ? inks.blank : inks.faintInk, 1.4));
        painter.setBrush(filled ? inks.trip(0) : inks.blank);
        painter.drawEllipse(placeOf(plan), filled ? 6.5 : 4.5, filled ? 6.5 : 4.5);
        painter.fillRect(names[plan], inks.veil());
        painter.setPen(filled ? inks.ink : inks.faintInk);
        painter.drawText(names[plan], Qt::AlignCenter | Qt::TextDontClip, spots_[plan].name);
    }
}

void SweepChart::paintAxes(QPainter& painter, const colours::Scheme& inks) const {
    for (const bool across : {true, false}) {
        const double low = across ? range_.left() : range_.top();
        const double size = across ? range_.width() : range_.height();
        const double step = roundStep(size / 7);
        for (double tick = std::ceil(low / step); tick * step <= low + size; ++tick) {
            const QPointF at = onScreen({tick * step, tick * step});
            painter.setPen(QPen(inks.rule, 0.8));
            painter.drawLine(across ? QLineF(at.x(), plot().top(), at.x(), plot().bottom())
                                    : QLineF(plot().left(), at.y(), plot().right(), at.y()));
            painter.setPen(inks.faintInk);
            painter.drawText(across ? QRectF(at.x() - 50, plot().bottom() + 4, 100, 14)
                                    : QRectF(0, at.y() - 7, plot().left() - 6, 14),
                             across ? Qt::AlignCenter : Qt::AlignRight | Qt::AlignVCenter,
                             QLocale().toString(tick * step + 0.0, 'g', 10));
        }
    }
    painter.drawText(QRectF(8, 4, width(), 16), Qt::AlignLeft, upwards_);
    painter.drawText(QRectF(plot().left(), plot().bottom() + 22, plot().width(), 16), Qt::AlignCenter, across_);
}

} // namespace scarp
