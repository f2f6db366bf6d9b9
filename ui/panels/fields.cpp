#include "ui/panels/fields.h"

#include <QAbstractItemView>

namespace scarp {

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
    return box;
}

} // namespace scarp
