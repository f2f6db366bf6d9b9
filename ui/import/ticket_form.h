#pragma once

#include "engine/import/tickets/ticket_reader.h"

#include <QMap>
#include <QWidget>

class QCheckBox;
class QComboBox;

namespace scarp {

class SettingForm;

/// How tickets are read, as controls. It shows the reader's guesses, and keeps only what the user changes.
class TicketForm : public QWidget {
    Q_OBJECT

public:
    TicketForm();

    [[nodiscard]] Choices choices() const;
    /// Forgets the columns that were chosen for other files.
    void startOver(int files);
    /// `used` is null if reading failed.
    void showColumns(const QStringList& columns, const TicketReport::Table* used, bool ofSites);

Q_SIGNALS:
    void changed();

private:
    SettingForm* fields_;
    QMap<QString, QComboBox*> lists_;
    QCheckBox* sites_;
    /// The user's corrections, by the settings' keys.
    QMap<QString, QString> chosen_;
};

} // namespace scarp
