#include "ui/drawing/charts/timeline.h"

#include "ui/drawing/charts/histogram.h"
#include "ui/drawing/text_size.h"
#include "ui/drawing/trip_colours.h"
#include "ui/words/own_names.h"
#include "ui/words/wording.h"

#include <QLocale>
#include <QPainter>
#include <cmath>

namespace scarp {

namespace {

constexpr double kRowHeight = 20;
/// The times stand above the rows, where they are seen without scrolling, and the names of limits above them.
constexpr QMarginsF kMargins(78, 33, 64, 22);
constexpr double kLimitsHeight = 20;

} // namespace

Timeline::Timeline(const PreparedScenario& prepared, const PlanReport& report, int first, int count)
    : colours_(tripColours(prepared.problem(), report.plan)), words_(prepared.scenario()),
      startTime_(prepared.fleet().day.startTime), priorities_(report.priorities),
      leftMargin_(prepared.fleet().types.size() > 1 || prepared.fleet().week ? 120 : kMargins.left()) {
    for (int trip = 0; trip < report.plan.tripCount(); ++trip) {
        const int vehicle = report.plan.placeOf(trip).round;
        if (vehicle < first || vehicle - first >= count) {
            continue;
        }
        if (rows_.empty() || rows_.back().vehicle != vehicle) {
            const Round& round = report.plan.rounds[vehicle];
            const QString name = round.name.empty() ? tr("Vehicle %1").arg(report.plan.vehicleNumber(vehicle))
                                                    : Wording::text(round.name);
            rows_.push_back({vehicle, report.simulation.finishes[vehicle], withTypeName(name, prepared, round),
                             prepared.vehicleOf(round).shift});
        }
        rows_.back().bars.push_back({trip, report.times[trip]});
        hasBreaks_ = hasBreaks_ || report.times[trip].rest;
        latest_ = std::max({latest_, report.times[trip].end, rows_.back().finish.late});
    }
    const double longest = rows_.empty() ? 0 : std::ranges::max(rows_, {}, &Row::shift).shift.value_or(0);
    if (longest > 0 && std::ranges::count(rows_, longest, &Row::shift) == sizeOf(rows_)) {
        shift_ = longest;
    }
    latest_ = 1.02 * std::max(latest_, std::min(longest, 3 * latest_));
}

double Timeline::neededWidth() const {
    constexpr double kNarrowestPlot = 200;
    return leftMargin_ + kNarrowestPlot + kMargins.right();
}
QRectF Timeline::plotIn(const QRectF& frame) const {
    return (frame - kMargins).adjusted(leftMargin_ - kMargins.left(), 0, 0, 0);
}

double Timeline::neededHeight() const {
    return kMargins.top() + kRowHeight * sizeOf(rows_) + kMargins.bottom();
}

QRectF Timeline::span(int row, double from, double to, const QRectF& frame) const {
    const QRectF plot = plotIn(frame);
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
    paintDeadlines(painter, frame, inks);
    painter.restore();
}

void Timeline::paintAxis(QPainter& painter, const QRectF& frame, const colours::Scheme& inks) const {
    const QRectF plot = plotIn(frame);
    const double bottom = span(sizeOf(rows_), 0, 0, frame).top();
    const double hours = roundStep(latest_ / 3600 * 50 / std::max(50.0, plot.width()));
    const double step = startTime_ ? 900 * std::exp2(std::max(0.0, std::ceil(std::log2(4 * hours)))) : 3600 * hours;
    const double first = std::fmod(step - std::fmod(startTime_.value_or(0), step), step);
    for (int tick = 0; first + tick * step <= latest_; ++tick) {
        const double x = span(0, first + tick * step, 0, frame).left();
        painter.setPen(QPen(inks.rule, 0.8));
        painter.drawLine(QPointF(x, plot.top()), QPointF(x, bottom + 3));
        painter.setPen(inks.faintInk);
        painter.drawText(QRectF(x - 40, plot.top() - 14, 80, 13), Qt::AlignCenter,
                         startTime_ ? words_.clock(first + tick * step)
                                    : tr("%1 h").arg(QLocale().toString(tick * hours)));
    }
    const QString key = words_.refills() ? tr("Grey: refilling. Bracket: the finish on 9 days in 10.")
                                         : tr("Grey: unloading. Bracket: the finish on 9 days in 10.");
    painter.drawText(QRectF(frame.left(), bottom + 5, frame.width(), 14), Qt::AlignCenter,
                     painter.fontMetrics().elidedText(hasBreaks_ ? tr("Hatched: the break.") + ' ' + key : key,
                                                      Qt::ElideRight, static_cast<int>(frame.width())));
    if (std::ranges::any_of(rows_, [](const Row& row) { return row.shift.has_value(); })) {
        painter.drawText(QRectF(frame.left(), frame.top(), frame.width() - 4, kLimitsHeight),
                         Qt::AlignRight | Qt::AlignVCenter, tr("Overtime"));
    }
    if (shift_ && *shift_ <= latest_) {
        const double x = span(0, *shift_, 0, frame).left();
        painter.setPen(QPen(inks.risk, 1.2, Qt::DashLine));
        painter.drawLine(QPointF(x, frame.top() + 4), QPointF(x, bottom));
        painter.drawText(QRectF(x - 204, frame.top(), 200, kLimitsHeight), Qt::AlignRight | Qt::AlignVCenter,
                         tr("End of shift"));
    }
}

void Timeline::paintDeadlines(QPainter& painter, const QRectF& frame, const colours::Scheme& inks) const {
    double free = frame.left();
    for (const auto& [name, deadline] : priorities_) {
        if (deadline > latest_) {
            break;
        }
        const double x = span(0, deadline, 0, frame).left();
        painter.setPen(QPen(inks.ink, 1.2, Qt::DotLine));
        painter.drawLine(QPointF(x, frame.top() + 4), QPointF(x, span(sizeOf(rows_), 0, 0, frame).top()));
        const QRectF room(free, frame.top(), x - 4 - free, kLimitsHeight);
        painter.drawText(room, Qt::AlignRight | Qt::AlignVCenter,
                         painter.fontMetrics().elidedText(tr("Due: %1").arg(Wording::text(name)), Qt::ElideRight,
                                                          static_cast<int>(room.width())));
        free = x + 4;
    }
}
void Timeline::paintRow(QPainter& painter, int row, const QRectF& frame, const colours::Scheme& inks) const {
    const auto part = [&](double from, double to) { return span(row, from, to, frame).adjusted(0, 3, 0, -3); };
    const QRectF line(frame.left() + 6, span(row, 0, 0, frame).top(), frame.width() - 10,
                      span(row, 0, 0, frame).height());
    const Simulation::Finish& finish = rows_[row].finish;
    for (const auto& [trip, times] : rows_[row].bars) {
        painter.fillRect(part(times.start, times.end), inks.trip(colours_[trip]));
        painter.fillRect(part(times.unloadStart, times.unloadEnd).adjusted(-0.5, 0, 0, 0), inks.rule);
        QRectF work = part(times.start, times.unloadStart);
        if (times.rest) {
            const QRectF rest = part(times.rest->start, times.rest->end);
            painter.fillRect(rest, inks.blank);
            painter.fillRect(rest, QBrush(inks.faintInk, Qt::BDiagPattern));
            rest.center().x() > work.center().x() ? work.setRight(rest.left()) : work.setLeft(rest.right());
        }
        if (const QString number = QString::number(trip + 1);
            work.width() > painter.fontMetrics().horizontalAdvance(number) + 2) {
            painter.setPen(colours::textOn(inks.trip(colours_[trip])));
            painter.drawText(work, Qt::AlignCenter | Qt::TextDontClip, number);
        }
    }
    if (const std::optional<double> own = rows_[row].shift; !shift_ && own && *own <= latest_) {
        painter.setPen(QPen(inks.risk, 1.5));
        painter.drawLine(span(row, *own, 0, frame).topLeft(), span(row, *own, 0, frame).bottomLeft());
    }
    const QRectF range = part(finish.early, finish.late);
    painter.setPen(QPen(inks.ink, 1.5));
    painter.drawLine(QPointF(range.left(), range.center().y()), QPointF(range.right(), range.center().y()));
    painter.drawLine(range.topLeft(), range.bottomLeft());
    painter.drawLine(range.topRight(), range.bottomRight());
    const QString& name = rows_[row].name;
    painter.drawText(line, Qt::AlignLeft | Qt::AlignVCenter,
                     painter.fontMetrics().elidedText(name, Qt::ElideRight, static_cast<int>(leftMargin_) - 8));
    if (rows_[row].shift) {
        painter.setPen(finish.overtimeShare >= 0.05 ? inks.risk : inks.faintInk);
        painter.drawText(line, Qt::AlignRight | Qt::AlignVCenter, Wording::percent(finish.overtimeShare));
    }
}

int Timeline::tripAt(QPointF point, const QRectF& frame) const {
    for (int row = 0; row < sizeOf(rows_); ++row) {
        for (const Bar& bar : rows_[row].bars) {
            if (span(row, bar.times.start, bar.times.end, frame).contains(point)) {
                return bar.trip;
            }
        }
    }
    return -1;
}

QString Timeline::describe(QPointF point, const QRectF& frame) const {
    for (int row = 0; row < sizeOf(rows_); ++row) {
        if (const Row& day = rows_[row]; span(row, -latest_, 2 * latest_, frame).contains(point)) {
            return tr("%1 is planned to take %2.\nOn 9 days in 10 it takes between %3 and %4.")
                .arg(day.name, Wording::duration(day.bars.back().times.end), Wording::duration(day.finish.early),
                     Wording::duration(day.finish.late));
        }
    }
    return {};
}

} // namespace scarp
