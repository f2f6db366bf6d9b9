#include "ui/charts/line_chart.h"

#include "ui/drawing/charts/histogram.h"
#include "ui/drawing/colours.h"

#include <QChartView>
#include <QEvent>
#include <QGraphicsLayout>
#include <QLineSeries>
#include <QVBoxLayout>
#include <QValueAxis>

namespace scarp {
namespace {

void cover(QValueAxis& axis, double low, double high, int steps) {
    high = std::max(high, low + std::max(1e-3 * std::abs(low), 0.1));
    const double step = roundStep((high - low) / steps);
    axis.setRange(std::floor(low / step) * step, std::ceil(high / step) * step);
    axis.setTickCount(static_cast<int>(std::lround((axis.max() - axis.min()) / step)) + 1);
    axis.setLabelFormat(step >= 1 ? "%.0f" : step >= 0.1 ? "%.1f" : "%.2f");
}

} // namespace

LineChart::LineChart(const QString& xTitle, QWidget* parent)
    : Picture(parent), chart_(new QChart), x_(new QValueAxis), y_(new QValueAxis) {
    QFont small = font();
    small.setPixelSize(10);
    chart_->addAxis(x_, Qt::AlignBottom);
    chart_->addAxis(y_, Qt::AlignLeft);
    for (QValueAxis* axis : {x_, y_}) {
        axis->setLabelsFont(small);
        axis->setTitleFont(small);

        axis->setTruncateLabels(false);
    }
    x_->setTitleText(xTitle.toHtmlEscaped());
    chart_->setLocalizeNumbers(true);
    chart_->setBackgroundRoundness(0);
    chart_->setMargins({0, 4, 6, 0});
    chart_->layout()->setContentsMargins(0, 0, 0, 0);
    chart_->legend()->setFont(small);
    chart_->legend()->setAlignment(Qt::AlignRight);
    chart_->legend()->setMarkerShape(QLegend::MarkerShapeFromSeries);

    auto* view = new QChartView(chart_);
    view->setRenderHint(QPainter::Antialiasing);
    view->setFrameShape(QFrame::NoFrame);
    view->setFocusPolicy(Qt::NoFocus);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(view);
    setMinimumSize(200, 130);
    setLines({});
}

void LineChart::setYTitle(const QString& title) {
    y_->setTitleText(title.toHtmlEscaped());
}

void LineChart::setLines(const std::vector<Line>& lines) {
    lines_ = lines;
    laidOut_ = false;
    if (isVisible()) {
        layOut();
    }
}

void LineChart::showEvent(QShowEvent* /*event*/) {
    layOut();
}

void LineChart::layOut() {
    if (std::exchange(laidOut_, true)) {
        return;
    }

    while (series_.size() < lines_.size()) {
        QLineSeries* series = series_.emplace_back(new QLineSeries);
        chart_->addSeries(series);
        series->attachAxis(x_);
        series->attachAxis(y_);
    }
    QPolygonF all;
    for (std::size_t index = 0; index < series_.size(); ++index) {
        const Line line = index < lines_.size() ? lines_[index] : Line();
        series_[index]->setVisible(index < lines_.size());
        series_[index]->setName(line.name.toHtmlEscaped());

        series_[index]->replace(line.points);
        all += line.points;
    }
    const QRectF range = all.isEmpty() ? QRectF(0, 0, 1, 1) : all.boundingRect();
    cover(*x_, std::min(0.0, range.left()), range.right(), 6);
    cover(*y_, range.top() - (range.top() > 0 ? 0.02 * std::min(range.height(), range.top()) : 0), range.bottom(), 4);
    x_->setLabelsVisible(!all.isEmpty());
    y_->setLabelsVisible(!all.isEmpty());
    chart_->legend()->setVisible(legendWanted_ && lines_.size() > 1);
    applyColours(scheme());
}

void LineChart::applyColours(const colours::Scheme& inks) {
    chart_->setBackgroundBrush(inks.blank);
    chart_->legend()->setLabelColor(inks.ink);
    for (QValueAxis* axis : {x_, y_}) {
        axis->setLabelsColor(inks.faintInk);
        axis->setTitleBrush(inks.faintInk);
        axis->setGridLineColor(inks.rule);
        axis->setLinePenColor(inks.rule);
    }
    for (std::size_t index = 0; index < std::min(lines_.size(), series_.size()); ++index) {
        series_[index]->setPen(QPen(inks.trip(lines_[index].colour), 2, lines_[index].style));
    }
}

void LineChart::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange) {
        applyColours(scheme());
    }
}

void LineChart::paintPicture(QPainter& painter, const colours::Scheme& inks) {
    layOut();
    applyColours(inks);
    painter.setRenderHint(QPainter::Antialiasing);
    chart_->scene()->render(&painter, rect(), chart_->geometry());
    applyColours(scheme());
}

} // namespace scarp
