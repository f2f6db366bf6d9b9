#include "ui/panels/fields.h"

#include <QAbstractItemView>
#include <QKeyEvent>

namespace scarp {

namespace {

class WordReplacer : public QObject {
public:
    using QObject::QObject;

    bool eventFilter(QObject* watched, QEvent* event) override {
        if (event->type() == QEvent::KeyPress) {
            auto& box = *static_cast<QDoubleSpinBox*>(watched);
            const QString typed = static_cast<QKeyEvent*>(event)->text();
            if (!typed.isEmpty() && typed.front().isDigit() && box.text() == box.specialValueText()) {
                box.selectAll();
            }
        }
        return false;
    }
};

} // namespace

void letDigitsReplaceWords(QDoubleSpinBox& box) {
    box.installEventFilter(new WordReplacer(&box));
}
QComboBox* choiceBox(const char* name, const QStringList& choices) {
    auto* box = new QComboBox;
    box->setObjectName(name);
    box->addItems(choices);
    box->view()->setMinimumWidth(box->view()->sizeHintForColumn(0) + 30);
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    box->setMinimumContentsLength(8);
    return box;
}

QString unitSuffix(const std::string& unit) {
    return unit.empty() ? QString() : ' ' + QString::fromStdString(unit);
}

QDoubleSpinBox* numberBox(const char* name, double low, double high, double value, int decimals,
                          const QString& suffix) {
    auto* box = new QDoubleSpinBox;
    box->setObjectName(name);
    box->setDecimals(decimals);
    box->setRange(low, high);
    box->setValue(value);
    box->setSuffix(suffix);
    letDigitsReplaceWords(*box);
    return box;
}

} // namespace scarp
