#include "ui/drawing/charts/histogram.h"

#include "ui/drawing/colours.h"
#include "ui/drawing/text_size.h"
#include "ui/words/wording.h"

#include <QLocale>
#include <numeric>

namespace scarp {
namespace {

constexpr double kLineHeight = 13;

constexpr int kChosenLayer = 4;
constexpr int kSkippedLayer = 5;
/// From the bottom of a bar.
constexpr std::array kLayerOrder{kSkippedLayer, 0, kChosenLayer, 1, 2, 3};

int layerOf(const Simulation::Day& day) {
    return day.extraMoves > 0 ? std::min(day.extraMoves, 3)
           : day.chosen > 0   ? kChosenLayer
           : day.skipped > 0  ? kSkippedLayer
                              : 0;
}
int daysIn(const Histogram::Stack& stack) {
    return std::accumulate(stack.begin(), stack.end(), 0);
}

} // namespace

double roundStep(double size) {
    const double decade = std::pow(10, std::floor(std::log10(size)));
    const double leading = size / decade;
    return decade * (leading <= 1 ? 1 : leading <= 2 ? 2 : leading <= 5 ? 5 : 10);
}

CostBins CostBins::covering(const std::vector<const PlanReport*>& reports) {
    double low = reports.front()->forecast.cost;
    double high = low;
    for (const PlanReport* report : reports) {
        const auto [cheapest, dearest] = std::ranges::minmax(report->simulation.days, {}, &Simulation::Day::cost);
        low = std::min({low, report->forecast.cost, cheapest.cost});
        high = std::max({high, report->forecast.cost, dearest.cost});
    }
    high = std::max(high, low + std::max(0.05 * low, 0.1));
    const double width = roundStep((high - low) / 48);
    const double first = (std::floor(low / width) - 1) * width;
    return {first, width, static_cast<int>((high - first) / width) + 2};
}

Histogram::Histogram(const PlanReport& report, CostBins bins, Wording words)
    : bins_(bins), words_(std::move(words)), stacks_(bins.count), days_(sizeOf(report.simulation.days)),
      planned_(report.forecast.cost), mean_(report.simulation.figures.meanCost),
      percentile95_(report.simulation.percentile95Cost) {
    decisions_.resize(report.levels ? bins.count : 0);
    for (const Simulation::Day& day : report.simulation.days) {
        const int bin = binOf(day.cost);
        ++stacks_[bin][layerOf(day)];
        ++totals_[layerOf(day)];
        if (report.levels) {
            decisions_[bin].chosen += day.chosen;
            decisions_[bin].skipped += day.skipped;
        }
    }
    tallest_ = static_cast<double>(daysIn(std::ranges::max(stacks_, {}, daysIn))) / days_;
}

void Histogram::shareScaleWith(Histogram& other) {
    tallest_ = other.tallest_ = std::max(tallest_, other.tallest_);
}

int Histogram::binOf(double cost) const {
    return std::clamp(static_cast<int>((cost - bins_.low) / bins_.width + 1e-9), 0, bins_.count - 1);
}

int Histogram::binAt(QPointF point, const QRectF& frame) const {
    const QRectF plot = plotIn(frame);
    const auto under = static_cast<int>(std::floor((point.x() - plot.left()) / plot.width() * bins_.count));
    for (const int bin : {under, under - 1, under + 1}) {
        if (bin >= 0 && bin < bins_.count && daysIn(stacks_[bin]) > 0) {
            return bin;
        }
    }
    return -1;
}

QRectF Histogram::plotIn(const QRectF& frame) const {
    return frame.adjusted(40, 3 * kLineHeight + 4, -12,
                          !hasKey(frame)       ? -20
                          : decisions_.empty() ? -54
                                               : -54 - kLineHeight);
}

QString Histogram::movesName(int moves) {
    return moves < 3 ? QString::number(moves) : tr("3 or more");
}

double Histogram::xOf(double cost, const QRectF& plot) const {
    return plot.left() + plot.width() * (cost - bins_.low) / (bins_.high() - bins_.low);
}

void Histogram::paint(QPainter& painter, const QRectF& frame, const colours::Scheme& inks, int litBin) const {
    const QRectF plot = plotIn(frame);

    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    setTextSize(painter, 10);
    paintAxes(painter, plot, tallest_, inks);
    const double barWidth = plot.width() / bins_.count;
    if (litBin >= 0) {
        painter.fillRect(QRectF(plot.left() + litBin * barWidth - 1, plot.top(), barWidth + 2, plot.height()),
                         QBrush(inks.highlight, Qt::Dense5Pattern));
    }
    for (int bin = 0; bin < bins_.count; ++bin) {
        double top = plot.bottom();
        for (const int moves : kLayerOrder) {
            if (const int days = stacks_[bin][moves]; days > 0) {
                // Rare bad days are the point of the chart, so none is too thin to see.
                const double height = std::max(1.5, plot.height() * days / days_ / tallest_);
                top -= height;
                painter.fillRect(QRectF(plot.left() + (bin + 0.06) * barWidth, top, 0.88 * barWidth, height),
                                 inks.extraMoves(moves));
            }
        }
    }
    paintMarks(painter, plot, frame, inks);
    if (hasKey(frame)) {
        painter.setPen(inks.faintInk);
        painter.drawText(QRectF(plot.left(), plot.bottom() + 17, plot.width(), kLineHeight), Qt::AlignCenter,
                         (words_.week() ? tr("%1 of a week; bar height is the share of weeks")
                                        : tr("%1 of a day; bar height is the share of days"))
                             .arg(words_.costAxis()));
        paintKey(painter, frame, inks);
    }
    painter.restore();
}

void Histogram::paintAxes(QPainter& painter, const QRectF& plot, double tallest, const colours::Scheme& inks) const {
    const double shareStep = std::max(0.01, roundStep(tallest / std::clamp(plot.height() / 24, 1.5, 5.0)));
    for (int line = 0; line * shareStep <= tallest * 1.001; ++line) {
        const double y = plot.bottom() - plot.height() * line * shareStep / tallest;
        painter.setPen(QPen(line == 0 ? inks.faintInk : inks.rule, 0.8));
        painter.drawLine(QPointF(plot.left(), y), QPointF(plot.right(), y));
        painter.setPen(inks.faintInk);
        painter.drawText(QRectF(plot.left() - 44, y - 7, 40, 14), Qt::AlignRight | Qt::AlignVCenter,
                         Wording::percent(line * shareStep));
    }
    const double unit = words_.costAxisUnit();
    const double labelWidth = painter.fontMetrics().horizontalAdvance(Wording::number(bins_.high() / unit)) + 26;
    const double costStep =
        unit * roundStep((bins_.high() - bins_.low) / unit * labelWidth / std::max(plot.width(), labelWidth));
    for (auto tick = static_cast<Cost>(std::ceil(bins_.low / costStep));
         static_cast<double>(tick) * costStep <= bins_.high(); ++tick) {
        const double cost = static_cast<double>(tick) * costStep;
        const double x = xOf(cost, plot);
        painter.drawLine(QPointF(x, plot.bottom()), QPointF(x, plot.bottom() + 3));
        if (x + labelWidth / 2 < plot.right() + 24) {
            painter.drawText(QRectF(x - 50, plot.bottom() + 3, 100, kLineHeight), Qt::AlignCenter,
                             QLocale().toString(cost / unit, 'g', 10));
        }
    }
}

void Histogram::paintMarks(QPainter& painter, const QRectF& plot, const QRectF& frame,
                           const colours::Scheme& inks) const {
    struct Mark {
        double cost;
        QString pattern;
        Qt::PenStyle style;
    };
    std::array<Mark, 3> marks{{{planned_, tr("Planned %1"), Qt::SolidLine},
                               {mean_, tr("Average %1"), Qt::DashLine},
                               {percentile95_, tr("1 in 20 over %1"), Qt::DotLine}}};
    // Labels go to the right of their lines, each on its own row, with the leftmost on top: none crosses a line.
    std::ranges::stable_sort(marks, {}, &Mark::cost);
    double y = frame.top() + 2;
    for (const Mark& mark : marks) {
        const double x = xOf(mark.cost, plot);
        const QString text = mark.pattern.arg(words_.cost(mark.cost));
        const double width = painter.fontMetrics().horizontalAdvance(text) + 6;
        painter.setPen(QPen(inks.ink, 1, mark.style));
        painter.drawLine(QPointF(x, y + 2), QPointF(x, plot.bottom()));
        const QRectF label(x + width < frame.right() ? x + 1 : std::max(frame.left(), x - width - 1), y, width,
                           kLineHeight);
        painter.fillRect(label, inks.blank);
        painter.drawText(label, Qt::AlignCenter, text);
        y += kLineHeight;
    }
}

void Histogram::paintKey(QPainter& painter, const QRectF& frame, const colours::Scheme& inks) const {
    setTextSize(painter, frame.width() < 520 ? 9 : 10);
    QPointF at(frame.left() + 8, frame.bottom() - 7 - (decisions_.empty() ? 0 : kLineHeight));
    const auto write = [&](const QString& text) {
        painter.drawText(at, text);
        at.rx() += painter.fontMetrics().horizontalAdvance(text) + 10;
    };
    const auto writeLayer = [&](int layer, const QString& name) {
        painter.fillRect(QRectF(at.x(), at.y() - 9, 10, 10), inks.extraMoves(layer));
        at.rx() += 13;
        write(tr("%1 (%2)").arg(name, Wording::percent(static_cast<double>(totals_[layer]) / days_)));
    };
    painter.setPen(inks.ink);
    write(tr("Extra moves:"));
    for (int moves = 0; moves < 4; ++moves) {
        writeLayer(moves, movesName(moves));
    }
    if (!decisions_.empty()) {
        at = {frame.left() + 8, at.y() + kLineHeight};
        write(tr("None, but an unloading was:"));
        writeLayer(kChosenLayer, tr("chosen"));
        writeLayer(kSkippedLayer, tr("skipped"));
    }
}

QString Histogram::describe(QPointF point, const QRectF& frame) const {
    const int bin = binAt(point, frame);
    if (bin < 0) {
        return {};
    }
    const double low = bins_.low + bin * bins_.width;
    QString text = tr("From %1 to under %2").arg(words_.cost(low), words_.cost(low + bins_.width));
    for (int moves = 0; moves < 4; ++moves) {
        const Stack& stack = stacks_[bin];
        if (const int days = stack[moves] + (moves == 0 ? stack[kChosenLayer] + stack[kSkippedLayer] : 0); days > 0) {
            text += '\n' + tr("Extra moves: %1, on %n day(s)", nullptr, days).arg(movesName(moves));
        }
    }
    if (!decisions_.empty()) {
        const int days = daysIn(stacks_[bin]);
        text += '\n' + tr("Unloadings on such a day: %1 chosen, %2 skipped")
                           .arg(Wording::number(decisions_[bin].chosen / days),
                                Wording::number(decisions_[bin].skipped / days));
    }
    return text;
}

} // namespace scarp
