#pragma once

#include <QPainter>

namespace scarp {

/// The font at a size in a painter's own units, which is the same on screen and paper.
[[nodiscard]] inline QFont sized(QFont font, int pixels, bool bold = false) {
    font.setPixelSize(pixels);
    font.setBold(bold);
    return font;
}

inline void setTextSize(QPainter& painter, int pixels, bool bold = false) {
    painter.setFont(sized(painter.font(), pixels, bold));
}

} // namespace scarp
