#pragma once

#include "ui/editing/network_dialog.h"

class QCheckBox;
class QDoubleSpinBox;
class QLineEdit;

namespace scarp {

class SettingForm;

/// The vehicle's capacity and size, the shift, the times, and the unloading sites that were placed on the map.
class DayDialog : public NetworkDialog {
    Q_OBJECT

public:
    DayDialog(Document& document, QWidget* parent);

private:
    struct SiteRow {
        QCheckBox* used;
        QLineEdit* name;
        QDoubleSpinBox* minutes;
        QDoubleSpinBox* fee;
    };

    void addSites();
    void addTo(NetworkEdits& edits) const override;

    SettingForm* fields_;
    QDoubleSpinBox* handling_ = nullptr;
    std::vector<SiteRow> sites_;
};

} // namespace scarp
