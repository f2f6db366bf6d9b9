#pragma once

#include "ui/editing/network_dialog.h"

class QCheckBox;
class QLineEdit;
class QTableView;

namespace scarp {

class FleetModel;
class SettingForm;

/// The types of vehicle, and what turns a plan into money.
class FleetDialog : public NetworkDialog {
    Q_OBJECT

public:
    FleetDialog(Document& document, QWidget* parent);

    /// These two show what goes wrong.
    void read(const QString& path);
    void save(const QString& path);

private:
    void addButtons();
    void addTo(NetworkEdits& edits) const override;

    FleetModel* model_;
    QTableView* table_;
    QCheckBox* costsMoney_;
    QLineEdit* currency_ = nullptr;
    SettingForm* fields_;
};

} // namespace scarp
