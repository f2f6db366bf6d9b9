#include "ui/panels/setting_form.h"

#include "ui/panels/fields.h"
#include "ui/panels/labels.h"
#include "ui/panels/time_box.h"
#include "ui/words/wording.h"

#include <QCheckBox>
#include <QFormLayout>
#include <QLineEdit>

#include <cmath>

namespace scarp {
namespace {

using Kind = Setting::Kind;
using Unit = Setting::Unit;

QByteArray objectNameFor(std::string_view key) {
    QByteArray name(key.data(), std::ssize(key));
    for (qsizetype dash = name.indexOf('-'); dash >= 0; dash = name.indexOf('-')) {
        name.replace(dash, 2, name.mid(dash + 1, 1).toUpper());
    }
    return name;
}

double shownFor(double value, Unit unit) {
    return unit == Unit::share ? value * 100 : value / (unit == Unit::hours ? 3600 : unit == Unit::minutes ? 60 : 1);
}

double meantBy(double shown, Unit unit) {
    if (unit == Unit::hours) {
        return std::round(shown * 3600);
    }
    return unit == Unit::share ? shown / 100 : shown * (unit == Unit::minutes ? 60 : 1);
}

QString suffixOf(Unit unit) {
    switch (unit) {
    case Unit::share: return SettingForm::tr(" %");
    case Unit::seconds: return SettingForm::tr(" s");

    case Unit::tonnes: return SettingForm::tr(" t");
    case Unit::metres: return SettingForm::tr(" m");
    case Unit::speed: return SettingForm::tr(" km/h");
    default: return {};
    }
}

/// The lowest figure that a box can show and the setting allows.
double lowestShown(const Setting::Type& type) {
    if (!type.options.empty()) {
        return 0;
    }
    const double steps = std::pow(10, type.decimals);
    return std::max(type.excludesLow || type.low > 0 ? 1.0 : 0.0,
                    std::ceil(shownFor(type.low, type.unit) * steps - 1e-6)) /
           steps;
}

QDoubleSpinBox* boxFor(const Setting& setting, const char* name) {
    const Setting::Type& type = setting.type;
    const double lowest = !setting.whenUnset ? lowestShown(type) : lowestShown(type) > 0 ? 0 : -1;
    const double highest = shownFor(type.high, type.unit);
    QDoubleSpinBox* box =
        type.unit == Unit::hours || type.unit == Unit::minutes
            ? new TimeBox(name, type.unit == Unit::hours ? TimeBox::Unit::hours : TimeBox::Unit::minutes, lowest,
                          highest, lowest)
            : numberBox(name, lowest, highest, lowest, type.decimals, suffixOf(type.unit));
    box->setSpecialValueText(setting.whenUnset ? Wording::phrase(*setting.whenUnset) : QString());
    if (!type.options.empty()) {
        box->setSpecialValueText(Wording::phrase(type.options.front().label));
    }
    // Left alone, a box is as wide as its highest value.
    box->setMinimumWidth(12 * box->fontMetrics().averageCharWidth());
    return box;
}

Setting::Value shownIn(const QWidget* control, const Setting& setting) {
    if (const auto* box = qobject_cast<const QDoubleSpinBox*>(control)) {
        const bool unset = setting.whenUnset && box->value() < lowestShown(setting.type);
        return unset ? std::nullopt
                     : Setting::Value(std::min(setting.type.high, meantBy(box->value(), setting.type.unit)));
    }
    if (const auto* list = qobject_cast<const QComboBox*>(control)) {
        return list->currentIndex();
    }
    const auto* tick = qobject_cast<const QCheckBox*>(control);
    return tick != nullptr ? Setting::Value(tick->isChecked() ? 1 : 0) : std::nullopt;
}

} // namespace

SettingForm::SettingForm(QFormLayout& layout, Help help) : QObject(&layout), layout_(layout), help_(help) {}

QWidget* SettingForm::makeControl(const Setting& setting) {
    const QByteArray name = objectNameFor(setting.key);
    if (setting.type.kind == Kind::choice) {
        QStringList labels;
        for (const Setting::Option& option : setting.type.options) {
            labels.append(Wording::phrase(option.label));
        }
        QComboBox* list = choiceBox(name, labels);
        connect(list, &QComboBox::currentIndexChanged, this, &SettingForm::changed);
        return list;
    }
    if (setting.type.kind == Kind::flag) {
        auto* tick = new QCheckBox(Wording::phrase(setting.label));
        tick->setObjectName(name);
        connect(tick, &QCheckBox::toggled, this, &SettingForm::changed);
        return tick;
    }
    if (setting.type.kind == Kind::text) {
        auto* edit = new QLineEdit;
        edit->setObjectName(name);
        edit->setPlaceholderText(Wording::phrase(setting.whenUnset.value_or(setting.help)));
        connect(edit, &QLineEdit::textEdited, this, &SettingForm::changed);
        return edit;
    }
    QDoubleSpinBox* box = boxFor(setting, name);
    connect(box, &QDoubleSpinBox::valueChanged, this, &SettingForm::changed);
    return box;
}

QWidget* SettingForm::add(std::string_view key) {
    const Setting& setting = settingNamed(key);
    Row& row = rows_.emplace_back(Row{&setting, makeControl(setting)});
    const QString help = Wording::phrase(setting.help);
    if (setting.type.kind == Kind::flag) {
        layout_.addRow(row.control);
    } else {
        layout_.addRow(Wording::phrase(setting.label), row.control);
    }
    row.control->setAccessibleDescription(help);
    if (help_ == Help::below) {
        row.hint = hintLabel(help);
        row.hint->setContentsMargins(0, 0, 0, 3);
        layout_.addRow(row.hint);
    }
    row.control->setToolTip(Wording::toolTip(help_ == Help::below ? QString::fromStdString(std::string(key)) : help));
    const QSignalBlocker quiet(this);
    setValue(key, setting.usual());
    return row.control;
}

void SettingForm::add(Setting::Group group, std::optional<SourceKind> kind) {
    for (const Setting& setting : settingTable()) {
        if (setting.group == group && indexOf(setting.key) == sizeOf(rows_) && (!kind || setting.actsOn(*kind))) {
            add(setting.key);
        }
    }
}

int SettingForm::indexOf(std::string_view key) const {
    return static_cast<int>(std::ranges::find(rows_, &settingNamed(key), &Row::setting) - rows_.begin());
}

void SettingForm::setLabel(std::string_view key, const QString& label) {
    static_cast<QLabel*>(layout_.labelForField(rowOf(key).control))->setText(label);
}

void SettingForm::setVisible(std::string_view key, bool visible) {
    const Row& row = rowOf(key);
    layout_.setRowVisible(row.control, visible);
    if (row.hint != nullptr) {
        layout_.setRowVisible(row.hint, visible);
    }
}

void SettingForm::setVisible(Setting::Group group, bool visible) {
    for (const Row& row : rows_) {
        if (row.setting->group == group) {
            setVisible(row.setting->key, visible);
        }
    }
}

Setting::Value SettingForm::valueOf(const Row& row) {
    const Setting::Value shown = shownIn(row.control, *row.setting);
    return shown == row.shown ? row.given : shown;
}

void SettingForm::setValue(std::string_view key, Setting::Value value) {
    Row& row = rows_.at(indexOf(key));
    const Setting::Type& type = row.setting->type;
    if (auto* box = qobject_cast<QDoubleSpinBox*>(row.control)) {
        box->setValue(value ? std::max(lowestShown(type), shownFor(*value, type.unit)) : box->minimum());
    } else if (auto* list = qobject_cast<QComboBox*>(row.control)) {
        list->setCurrentIndex(static_cast<int>(value.value_or(0)));
    } else if (auto* tick = qobject_cast<QCheckBox*>(row.control)) {
        tick->setChecked(value.value_or(0) != 0);
    }
    row.given = value;
    row.shown = shownIn(row.control, *row.setting);
}

Choices SettingForm::choices() const {
    Choices chosen;
    for (const Row& row : rows_) {
        const Setting& setting = *row.setting;
        const Setting::Value value = valueOf(row);
        if (const auto* edit = qobject_cast<const QLineEdit*>(row.control)) {
            if (const QString text = edit->text().trimmed(); !text.isEmpty()) {
                chosen.add(setting.key, text.toStdString());
            }
        } else if (value && (setting.type.kind == Kind::flag ? *value != 0 : value != setting.usual())) {
            chosen.add(setting.key, setting.spell(*value));
        }
    }
    return chosen;
}

} // namespace scarp
