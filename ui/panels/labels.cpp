#include "ui/panels/labels.h"

#include <QToolButton>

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

QAbstractButton* foldButton(const char* name, const QString& text) {
    auto* button = new QToolButton;
    button->setObjectName(name);
    button->setText(text);
    button->setCheckable(true);
    button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    button->setArrowType(Qt::RightArrow);
    button->setIconSize({10, 10});
    button->setStyleSheet("QToolButton { border: none; font-weight: bold; margin-top: 8px; } "
                          "QToolButton:focus { text-decoration: underline; }");
    QObject::connect(button, &QToolButton::toggled, button,
                     [button](bool open) { button->setArrowType(open ? Qt::DownArrow : Qt::RightArrow); });
    return button;
}
QLabel* cautionLabel() {
    QLabel* label = plainLabel();
    label->setStyleSheet("QLabel { background: #fff1cf; color: #4a3400; padding: 6px; }");
    label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    return label;
}

} // namespace scarp
