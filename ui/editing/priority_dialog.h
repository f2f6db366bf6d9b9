#pragma once

#include <set>

#include "ui/editing/network_dialog.h"

class QComboBox;
class QDoubleSpinBox;

namespace scarp {

/// Gives some streets a priority, and that priority a deadline.
class PriorityDialog : public NetworkDialog {
    Q_OBJECT

public:
    PriorityDialog(Document& document, std::set<LinkIndex> links, QWidget* parent);

private:
    [[nodiscard]] std::string name() const;
    void showDeadline();
    void addTo(NetworkEdits& edits) const override;

    std::set<LinkIndex> links_;
    QComboBox* name_;
    QDoubleSpinBox* hours_;
    double hoursShown_ = 0;
};

} // namespace scarp
