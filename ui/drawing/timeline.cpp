#include "ui/drawing/timeline.h"

#include "ui/drawing/histogram.h"
#include "ui/drawing/text_size.h"
#include "ui/drawing/wording.h"

#include <QLocale>
#include <QPainter>

namespace scarp {

namespace {

constexpr double kRowHeight = 20;
constexpr QMarginsF kMargins(78, 20, 64, 36);

} // namespace

Timeline::Timeline(const Instance& instance, const PlanReport& report, int first, int count)
    : shift_(instance.fleet().vehicle().shift), refills_(instance.fleet().refills) {
    const Problem& problem = instance.problem();
    for (int trip = 0; trip < report.plan.tripCount(); ++trip) {
        const int vehicle = report.plan.placeOf(trip).round;
        if (vehicle < first || vehicle - first >= count) {
            continue;
        }
        if (rows_.empty() || rows_.back().vehicle != vehicle) {
            rows_.push_back({vehicle, report.simulation.finishes[vehicle], report.plan.rounds[vehicle].name});
        }
        const Leg& leg = report.legs[trip];
        std::vector<Bar>& bars = rows_.back().bars;
        const double start = bars.empty() ? 0 : bars.back().end;
        const double homeward =
            leg.endsDay ? problem.day()->pace * problem.fromSite(leg.unloadsAt, problem.depot()) : 0;
        const double unloaded = start + leg.seconds - homeward;
        bars.push_back(
            {trip, start, unloaded - problem.day()->sites[leg.unloadsAt].seconds, unloaded, start + leg.seconds});
        latest_ = std::max({latest_, bars.back().end, rows_.back().finish.late});
    }
    latest_ = 1.02 * std::max(latest_, std::min(shift_.value_or(0), 3 * latest_));
}

double Timeline::neededHeight() const {
    return kMargins.top() + kRowHeight * sizeOf(rows_) + kMargins.bottom();
}

QRectF Timeline::span(int row, double from, double to, const QRectF& frame) const {
    const QRectF plot = frame - kMargins;
    const double height = std::min(1.6 * kRowHeight, plot.height() / std::max(1, sizeOf(rows_)));
    return {plot.left() + plot.width() * from / latest_, plot.top() + row * height,
            plot.width() * (to - from) / latest_, height};
}

void Timeline::paint(QPainter& painter, const QRectF& frame, const colours::Scheme& inks) const {
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    setTextSize(painter, 10);
    paintAxis(painter, frame, inks);
    for (int row = 0; row < sizeOf(rows_); ++row) {
        paintRow(painter, row, frame, inks);
    }
    painter.restore();
}

void Timeline::paintAxis(QPainter& painter, const QRectF& frame, const colours::Scheme& inks) const {
    const QRectF plot = frame - kMargins;
    const double bottom = span(sizeOf(rows_), 0, 0, frame).top();
    const double hours = roundStep(latest_ / 3600 * 50 / std::max(50.0, plot.width()));
    for (int tick = 0; tick * hours * 3600 <= latest_; ++tick) {
        const double x = span(0, tick * hours * 3600, 0, frame).left();
        painter.setPen(QPen(inks.rule, 0.8));
        painter.drawLine(QPointF(x, plot.top()), QPointF(x, bottom + 3));
        painter.setPen(inks.faintInk);
        painter.drawText(QRectF(x - 40, bottom + 3, 80, 13), Qt::AlignCenter,
                         tr("%1 h").arg(QLocale().toString(tick * hours)));
    }
    const QString key = refills_ ? tr("Grey: refilling. Bracket: the finish on 9 days in 10.")
                                 : tr("Grey: unloading. Bracket: the finish on 9 days in 10.");
    painter.drawText(QRectF(frame.left(), bottom + 18, frame.width(), 14), Qt::AlignCenter, key);
    if (shift_) {
        painter.drawText(QRectF(frame.left(), frame.top(), frame.width() - 4, kMargins.top()),
                         Qt::AlignRight | Qt::AlignVCenter, tr("Overtime"));
    }
    if (shift_ && *shift_ <= latest_) {
        const double x = span(0, *shift_, 0, frame).left();
        painter.setPen(QPen(inks.risk, 1.2, Qt::DashLine));
        painter.drawLine(QPointF(x, frame.top() + 4), QPointF(x, bottom));
        painter.drawText(QRectF(x - 204, frame.top(), 200, kMargins.top()), Qt::AlignRight | Qt::AlignVCenter,
                         tr("End of shift"));
    }
}

void Timeline::paintRow(QPainter& painter, int row, const QRectF& frame, const colours::Scheme& inks) const {
    const auto part = [&](double from, double to) { return span(row, from, to, frame).adjusted(0, 3, 0, -3); };
    const QRectF line(frame.left() + 6, span(row, 0, 0, frame).top(), frame.width() - 10,
                      span(row, 0, 0, frame).height());
    const Simulation::Finish& finish = rows_[row].finish;
    for (const Bar& bar : rows_[row].bars) {
        painter.fillRect(part(bar.start, bar.end), inks.trip(bar.trip));
        painter.fillRect(part(bar.unloadStart, bar.unloadEnd).adjusted(-0.5, 0, 0, 0), inks.rule);
        const QString number = QString::number(bar.trip + 1);
        if (const QRectF work = part(bar.start, bar.unloadStart);
            work.width() > painter.fontMetrics().horizontalAdvance(number) + 2) {
            painter.setPen(colours::textOn(inks.trip(bar.trip)));
            painter.drawText(work, Qt::AlignCenter | Qt::TextDontClip, number);
        }
    }
    const QRectF range = part(finish.early, finish.late);
    painter.setPen(QPen(inks.ink, 1.5));
    painter.drawLine(QPointF(range.left(), range.center().y()), QPointF(range.right(), range.center().y()));
    painter.drawLine(range.topLeft(), range.bottomLeft());
    painter.drawLine(range.topRight(), range.bottomRight());
    const QString name = painter.fontMetrics().elidedText(Wording::text(rows_[row].name), Qt::ElideRight,
                                                          static_cast<int>(kMargins.left()) - 8);
    painter.drawText(line, Qt::AlignLeft | Qt::AlignVCenter,
                     name.isEmpty() ? tr("Vehicle %1").arg(rows_[row].vehicle + 1) : name);
    if (shift_) {
        painter.setPen(finish.overtimeShare >= 0.05 ? inks.risk : inks.faintInk);
        painter.drawText(line, Qt::AlignRight | Qt::AlignVCenter, Wording::percent(finish.overtimeShare));
    }
}

int Timeline::tripAt(QPointF point, const QRectF& frame) const {
    for (int row = 0; row < sizeOf(rows_); ++row) {
        for (const Bar& bar : rows_[row].bars) {
            if (span(row, bar.start, bar.end, frame).contains(point)) {
                return bar.trip;
            }
        }
    }
    return -1;
}

QString Timeline::describe(QPointF point, const QRectF& frame) const {
    for (int row = 0; row < sizeOf(rows_); ++row) {
        if (const Row& day = rows_[row]; span(row, -latest_, 2 * latest_, frame).contains(point)) {
            return tr("Vehicle %1 is planned to take %2.\nOn 9 days in 10 it takes between %3 and %4.")
                .arg(QString::number(day.vehicle + 1), Wording::duration(day.bars.back().end),
                     Wording::duration(day.finish.early), Wording::duration(day.finish.late));
        }
    }
    return {};
}

} // namespace scarp
