#include "ui/panels/labels.h"

namespace scarp {

QLabel* plainLabel(const QString& text) {
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    label->setText(text);
    return label;
}

QLabel* headingLabel(const QString& text) {
    QLabel* label = plainLabel(text);
    QFont font = label->font();
    font.setBold(true);
    label->setFont(font);
    return label;
}

QLabel* hintLabel(const QString& text) {
    QLabel* label = plainLabel(text);
    QFont font = label->font();
    font.setPointSizeF(0.9 * font.pointSizeF());
    label->setFont(font);
    QPalette palette = label->palette();
    QColor quiet = palette.color(QPalette::WindowText);
    quiet.setAlpha(170);
    palette.setColor(QPalette::WindowText, quiet);
    label->setPalette(palette);
    return label;
}

QLabel* cautionLabel() {
    QLabel* label = plainLabel();
    label->setStyleSheet("QLabel { background: #fff1cf; color: #4a3400; padding: 6px; }");
    label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    return label;
}

} // namespace scarp
