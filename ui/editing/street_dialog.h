#pragma once

#include "ui/editing/network_dialog.h"

#include <set>

class QComboBox;
class QDoubleSpinBox;

namespace scarp {

/// Changes some streets. A field on which they differ starts as "As it is", and only what the user changes is set.
class StreetDialog : public NetworkDialog {
    Q_OBJECT

public:
    StreetDialog(Document& document, std::set<LinkIndex> links, QWidget* parent);

private:
    QComboBox* addChoice(const QString& label, const char* name, const QStringList& choices,
                         const std::function<int(const Link&)>& choiceOf);
    [[nodiscard]] QStringList sideNames(const Layout& layout) const;
    [[nodiscard]] QStringList directionNames(const Layout& layout) const;
    void addRoutine(int days);
    void addTo(NetworkEdits& edits) const override;

    std::set<LinkIndex> links_;
    QComboBox* served_ = nullptr;
    QDoubleSpinBox* demand_ = nullptr;
    double firstDemand_ = 0;
    QComboBox* sides_ = nullptr;
    QComboBox* direction_ = nullptr;
    QComboBox* closed_ = nullptr;
    /// These two are null without a week.
    QComboBox* visits_ = nullptr;
    QComboBox* fixedDay_ = nullptr;
};

} // namespace scarp
