#include "ui/charts/histogram_view.h"

#include <QKeyEvent>

namespace scarp {

HistogramView::HistogramView() {
    setAccessibleName(tr("Histogram of simulated costs"));
    setAccessibleDescription(tr("Click a bar, or press Left or Right, to replay such a day on the map."));
    setFocusPolicy(Qt::StrongFocus);
    setMinimumSize(140, 120);
}

void HistogramView::setPlan(std::shared_ptr<const PlanReport> report, CostBins bins, const Wording& words) {
    histogram_.emplace(*report, bins, words);
    report_ = std::move(report);
    day_ = -1;
    update();
}

void HistogramView::clear() {
    histogram_.reset();
    report_.reset();
    day_ = -1;
    update();
}

void HistogramView::pickDay(int day) {
    if (std::exchange(day_, day) != day) {
        update();
        Q_EMIT dayPicked(day);
    }
}

int HistogramView::litBin() const {
    return day_ < 0 ? -1 : histogram_->binOf(report_->simulation.days[day_].cost);
}

bool HistogramView::pickFrom(int bin) {
    const std::vector<Simulation::Day>& days = report_->simulation.days;
    for (int later = 1; later <= sizeOf(days); ++later) {
        if (const int day = (day_ + later) % sizeOf(days); histogram_->binOf(days[day].cost) == bin) {
            pickDay(day);
            return true;
        }
    }
    return false;
}

void HistogramView::mousePressEvent(QMouseEvent* event) {
    if (histogram_ && event->button() == Qt::LeftButton && !pickFrom(histogram_->binAt(event->position(), rect()))) {
        pickDay(-1);
    }
}

void HistogramView::keyPressEvent(QKeyEvent* event) {
    if (!histogram_ || (event->key() != Qt::Key_Left && event->key() != Qt::Key_Right)) {
        Picture::keyPressEvent(event);
        return;
    }
    const int step = event->key() == Qt::Key_Left ? -1 : 1;
    for (int bin = litBin() + step; bin >= 0 && bin < sizeOf(histogram_->stacks()); bin += step) {
        if (pickFrom(bin)) {
            return;
        }
    }
    pickDay(step < 0 ? -1 : day_);
}

QString HistogramView::describe(QPointF point) const {
    const QString bar = histogram_ ? histogram_->describe(point, rect()) : QString();
    return bar.isEmpty() ? bar : bar + '\n' + tr("Click to replay such a day on the map.");
}

void HistogramView::paintPicture(QPainter& painter, const colours::Scheme& inks) {
    if (histogram_) {
        histogram_->paint(painter, rect(), inks, litBin());
    } else {
        paintHint(painter, inks, tr("What a plan costs on simulated days appears here after a run."));
    }
}

} // namespace scarp
