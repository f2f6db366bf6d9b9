#pragma once

#include "engine/settings/choices.h"

#include <QWidget>

class QLabel;

namespace scarp {

class SettingForm;

/// The import options for addresses, bins and containers. Only the two files show until one is named.
class PointsPage : public QWidget {
    Q_OBJECT

public:
    PointsPage();

    /// Empty while no file is named.
    [[nodiscard]] Choices choices() const;

Q_SIGNALS:
    void changed();

private:
    void addFile(const char* key, const QString& title);
    void refresh();

    SettingForm* fields_;
    QLabel* columns_;
};

} // namespace scarp
