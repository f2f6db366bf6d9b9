#include "ui/charts/convergence_chart.h"

#include "ui/drawing/colours.h"

namespace scarp {

ConvergenceChart::ConvergenceChart() : LineChart(tr("Seconds")) {
    setYTitle(tr("Better than at first, %"));
    setAccessibleName(tr("Progress of the search"));
}

void ConvergenceChart::restart() {
    steps_.clear();
    drawnAt_ = -1;
    setLines({});
}

void ConvergenceChart::add(const Progress& progress) {
    // Each level is two points, and the second moves along until the next improvement.
    const QPointF now(progress.seconds, progress.fitness.value);
    if (!steps_.isEmpty()) {
        steps_.back().setX(now.x());
    }
    if (steps_.isEmpty() || steps_.back().y() != now.y()) {
        steps_ << now << now;
    }
    if (progress.seconds - drawnAt_ > 0.15 || progress.fraction == 1) {
        drawnAt_ = progress.seconds;
        draw();
    }
}

void ConvergenceChart::showSearchOf(const QString& plan) {
    steps_ = finished_.value(plan);
    draw();
}

void ConvergenceChart::forgetSearches() {
    finished_.clear();
    restart();
}

void ConvergenceChart::draw() {
    // The first plan is so much worse than the rest that it would flatten them, once there is a rest to show.
    const bool dropFirst = steps_.size() > 8 && steps_[2].y() > 1.002 * steps_.back().y();
    QList<QPointF> gains = steps_.sliced(dropFirst ? 2 : 0);
    for (QPointF& point : gains) {
        point.setY(steps_.front().y() > 0 ? 100 * (1 - point.y() / steps_.front().y()) : 0);
    }
    setLines({{tr("Best plan"), 0, gains}});
}

} // namespace scarp
