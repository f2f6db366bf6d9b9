#pragma once

#include "engine/settings/settings.h"

#include <QCoreApplication>
#include <QWidget>
#include <map>

class QAbstractButton;
class QButtonGroup;
class QCheckBox;
class QComboBox;
class QDoubleSpinBox;
class QFormLayout;
class QLabel;

namespace scarp {

class SettingForm;

/// The choices for a run, each explained in a line. Those that do not apply are hidden.
class SettingsPanel : public QWidget {
    Q_OBJECT

public:
    SettingsPanel();

    /// Always valid.
    [[nodiscard]] PlanSettings settings() const;
    /// What has no control, such as a time limit, is left out.
    void setSettings(const PlanSettings& settings);
    /// They apply only with a working day.
    void showCrews(bool shown, bool withToday = false);

Q_SIGNALS:
    /// By the user.
    void changed();
    void learnWanted();

private:
    void addApproach();
    void addGoal();
    void addWeight();
    void addGroups();
    QAbstractButton* addFold(const char* name, const QString& text);
    /// A labelled control, with its explanation below.
    void addField(const QString& label, QWidget* field, const QString& hint, const QString& symbol = {});
    void showField(QWidget* field, bool shown);
    void refresh();
    void addOrigin();
    void addCrews();

    QFormLayout* form_;
    SettingForm* fields_;
    QHash<QWidget*, QLabel*> hints_;
    QButtonGroup* approach_ = nullptr;
    QLabel* approachHint_ = nullptr;
    QComboBox* goal_ = nullptr;
    QComboBox* objective_ = nullptr;
    QWidget* weightRow_ = nullptr;
    QDoubleSpinBox* k_ = nullptr;
    QDoubleSpinBox* chanceLimit_ = nullptr;
    QDoubleSpinBox* spreadLimit_ = nullptr;
    QAbstractButton* variationFold_ = nullptr;
    QAbstractButton* crewsFold_ = nullptr;
    /// By the keys of the settings that they switch.
    std::map<std::string, QCheckBox*> rules_;
    bool showsCrews_ = true;
    bool knowsToday_ = false;
    QAbstractButton* more_ = nullptr;
    QLabel* origin_ = nullptr;
    /// Those last set, which know where their factors came from.
    PlanSettings given_;
};

} // namespace scarp
