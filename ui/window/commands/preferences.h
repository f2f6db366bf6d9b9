#pragma once

#include "ui/sheets/trip_sheets.h"

#include <QDialog>

namespace scarp {

/// What is remembered between starts, apart from the window's layout.
class Preferences {
    Q_DECLARE_TR_FUNCTIONS(Preferences)

public:
    /// Empty for the system's.
    [[nodiscard]] static QString language();
    /// Until the user chooses, they follow the system's region.
    [[nodiscard]] static SheetOptions sheetOptions();
    /// One for each SheetForm.
    [[nodiscard]] static QStringList sheetFormNames();
    static void applyPalette();

    /// Those that still exist, the latest first.
    [[nodiscard]] static QStringList recentFiles();
    static void addRecentFile(const QString& path);
    /// Where file dialogs start.
    [[nodiscard]] static QString folder();
    static void setFolder(const QString& folder);

    /// Opens the dialog that changes them.
    static void edit(QWidget* parent);
};

} // namespace scarp
