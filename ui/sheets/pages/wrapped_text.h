#pragma once

#include <QPainter>

namespace scarp {

/// Breaks lines between words, and inside a word that is too long.
[[nodiscard]] inline QTextOption wrapping(Qt::Alignment alignment = Qt::AlignLeft) {
    QTextOption option(alignment);
    option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
    return option;
}

[[nodiscard]] inline double wrappedHeight(QPainter& painter, const QString& text, double width) {
    return painter.boundingRect(QRectF(0, 0, width, 1e4), text, wrapping()).height();
}

} // namespace scarp
