#include "ui/charts/histogram_view.h"

#include "ui/drawing/colours.h"
#include "ui/drawing/wording.h"

#include <QHelpEvent>
#include <QPainter>
#include <QToolTip>

namespace scarp {

HistogramView::HistogramView() {
    setAccessibleName(tr("Histogram of simulated costs"));
    setMinimumSize(140, 120);
}

void HistogramView::setHistogram(std::optional<Histogram> histogram) {
    histogram_ = std::move(histogram);
    update();
}

bool HistogramView::event(QEvent* event) {
    if (event->type() != QEvent::ToolTip || !histogram_) {
        return QWidget::event(event);
    }
    const auto* help = static_cast<QHelpEvent*>(event);
    QToolTip::showText(help->globalPos(), Wording::toolTip(histogram_->describe(help->pos(), rect())), this);
    return true;
}

void HistogramView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.fillRect(rect(), Qt::white);
    if (histogram_) {
        histogram_->paint(painter, rect());
    } else {
        painter.setPen(colours::kFaintInk);
        painter.drawText(rect(), Qt::AlignCenter | Qt::TextWordWrap,
                         tr("What a plan costs on simulated days appears here after a run."));
    }
}

} // namespace scarp
