#include "ui/panels/labels.h"

#include <QEvent>
#include <QToolButton>

namespace scarp {

namespace {

/// Keeps a label's text paler than other text, whatever the palette becomes.
class Paler : public QObject {
public:
    explicit Paler(QLabel* label) : QObject(label) {
        label->installEventFilter(this);
        pale(*label);
    }

    bool eventFilter(QObject* label, QEvent* event) override {
        if (event->type() == QEvent::PaletteChange) {
            pale(*static_cast<QLabel*>(label));
        }
        return false;
    }

private:
    static void pale(QLabel& label) {
        QColor quiet = label.palette().color(QPalette::Active, QPalette::Text);
        quiet.setAlpha(170);
        if (QPalette palette = label.palette(); palette.color(QPalette::WindowText) != quiet) {
            palette.setColor(QPalette::WindowText, quiet);
            label.setPalette(palette);
        }
    }
};

} // namespace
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
    new Paler(label);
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
    button->setAutoRaise(true);
    QFont bold = button->font();
    bold.setBold(true);
    button->setFont(bold);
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
