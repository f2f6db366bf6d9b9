#include "ui/charts/picture.h"

#include "ui/words/wording.h"

#include <QHelpEvent>
#include <QPainter>
#include <QToolTip>

namespace scarp {

void Picture::paintHint(QPainter& painter, const colours::Scheme& inks, const QString& text) const {
    painter.setPen(inks.faintInk);
    painter.drawText(rect().adjusted(12, 0, -12, 0), Qt::AlignCenter | Qt::TextWordWrap, text);
}

bool Picture::event(QEvent* event) {
    if (event->type() != QEvent::ToolTip || !toolTip().isEmpty()) {
        return QWidget::event(event);
    }
    const auto* help = static_cast<QHelpEvent*>(event);
    QToolTip::showText(help->globalPos(), Wording::toolTip(describe(help->pos())), this);
    return true;
}

void Picture::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.fillRect(rect(), scheme().blank);
    paintPicture(painter, scheme());
}

} // namespace scarp
