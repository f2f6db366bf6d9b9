#pragma once

#include <map>

#include "ui/editing/network_dialog.h"

class QCheckBox;
class QDoubleSpinBox;
class QTimeEdit;

namespace scarp {

class SettingForm;

/// The number of crews, the break, the start time, deadlines, and speeds by class.
class RulesDialog : public NetworkDialog {
    Q_OBJECT

public:
    RulesDialog(Document& document, QWidget* parent);

private:
    using Boxes = std::map<std::string, QDoubleSpinBox*>;

    void addClasses(const ServableWork& servable);
    void addTo(NetworkEdits& edits) const override;

    SettingForm* fields_;
    QDoubleSpinBox* breakAfter_;
    QDoubleSpinBox* breakMinutes_;
    QCheckBox* hasStart_;
    QTimeEdit* start_;
    QCheckBox* ownSpeeds_;
    Boxes deadlines_;
    Boxes speeds_;
};

} // namespace scarp
