#include "ui/charts/timeline_view.h"

#include <QMouseEvent>

namespace scarp {

TimelineView::TimelineView() {
    setObjectName("timeline");
    setAccessibleName(tr("Timeline of the vehicles' days"));
}

void TimelineView::setTimeline(std::optional<Timeline> timeline) {
    timeline_ = std::move(timeline);
    setMinimumSize(timeline_ ? QSizeF(timeline_->neededWidth(), timeline_->neededHeight()).toSize() : QSize(0, 0));
    update();
}

void TimelineView::setColours(const std::vector<int>& colours) {
    if (timeline_) {
        timeline_->setColours(colours);
    }
    update();
}
void TimelineView::paintPicture(QPainter& painter, const colours::Scheme& inks) {
    if (timeline_) {
        timeline_->paint(painter, rect(), inks);
    } else {
        paintHint(painter, inks, tr("Each vehicle's day appears here after a run."));
    }
}

QString TimelineView::describe(QPointF point) const {
    return timeline_ ? timeline_->describe(point, rect()) : QString();
}

void TimelineView::mousePressEvent(QMouseEvent* event) {
    if (const int trip = timeline_ ? timeline_->tripAt(event->position(), rect()) : -1; trip >= 0) {
        Q_EMIT tripPicked(trip);
    }
}

} // namespace scarp
