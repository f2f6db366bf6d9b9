#pragma once

#include "engine/settings/choices.h"

#include <QObject>

class QFormLayout;
class QLabel;

namespace scarp {

/// Adds rows to a form from the table of settings. The control for "day-cv" has the object name "dayCv".
class SettingForm : public QObject {
    Q_OBJECT

public:
    /// Where a setting's help goes.
    enum class Help { below, inToolTip };

    /// The layout owns this.
    SettingForm(QFormLayout& layout, Help help);

    /// Returns the control.
    QWidget* add(std::string_view key);
    /// Those of the group that have no row yet, and that act on this kind of file if one is given.
    void add(Setting::Group group, std::optional<SourceKind> kind = {});

    template <class Control = QWidget> [[nodiscard]] Control& control(std::string_view key) const {
        return static_cast<Control&>(*rowOf(key).control);
    }
    void setLabel(std::string_view key, const QString& label);
    void setVisible(std::string_view key, bool visible);
    void setVisible(Setting::Group group, bool visible);

    /// A control rounds what it shows, so one that was not touched gives back exactly what it was given.
    [[nodiscard]] Setting::Value value(std::string_view key) const { return valueOf(rowOf(key)); }
    void setValue(std::string_view key, Setting::Value value);
    /// The rows that differ from the setting's default.
    [[nodiscard]] Choices choices() const;

    /// These two are about the rows whose value is kept in PlanSettings, or in a Fleet.
    template <class Owner> void load(const Owner& owner) {
        for (const Row& row : rows_) {
            if (const Setting::Field<Owner>* field = row.setting->fieldOf<Owner>()) {
                setValue(row.setting->key, field->get(owner));
            }
        }
    }
    template <class Owner> void store(Owner& owner) const {
        for (const Row& row : rows_) {
            if (const Setting::Field<Owner>* field = row.setting->fieldOf<Owner>()) {
                field->set(owner, valueOf(row));
            }
        }
    }

Q_SIGNALS:
    void changed();

private:
    struct Row {
        const Setting* setting;
        QWidget* control;
        QLabel* hint = nullptr;
        Setting::Value given;
        /// What the control made of `given`.
        Setting::Value shown;
    };

    [[nodiscard]] QWidget* makeControl(const Setting& setting);
    [[nodiscard]] int indexOf(std::string_view key) const;
    [[nodiscard]] const Row& rowOf(std::string_view key) const { return rows_.at(indexOf(key)); }
    [[nodiscard]] static Setting::Value valueOf(const Row& row);

    QFormLayout& layout_;
    Help help_;
    std::vector<Row> rows_;
};

} // namespace scarp
