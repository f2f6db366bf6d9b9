#pragma once

#include "ui/editing/network_dialog.h"

class QCheckBox;
class QDoubleSpinBox;
class QLineEdit;

namespace scarp {

/// The vehicle's capacity, the shift, the times, and the unloading sites that were placed on the map.
class DayDialog : public NetworkDialog {
    Q_OBJECT

public:
    DayDialog(Document& document, QWidget* parent);

private:
    struct SiteRow {
        QCheckBox* used;
        QLineEdit* name;
        QDoubleSpinBox* minutes;
    };

    /// `none`, if given, is shown for the lowest value, which then stands for no value.
    QDoubleSpinBox* addNumber(const QString& label, QDoubleSpinBox* box, const QString& none = {});
    void addSites();
    void addTo(NetworkEdits& edits) const override;

    QDoubleSpinBox* capacity_ = nullptr;
    QDoubleSpinBox* shift_ = nullptr;
    QDoubleSpinBox* vehicles_ = nullptr;
    QDoubleSpinBox* unloading_ = nullptr;
    QDoubleSpinBox* handling_ = nullptr;
    QDoubleSpinBox* serveSpeed_ = nullptr;
    QDoubleSpinBox* travelSpeed_ = nullptr;
    std::vector<SiteRow> sites_;
};

} // namespace scarp
