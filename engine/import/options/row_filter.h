#pragma once

#include "engine/settings/choices.h"

#include <QStringList>

namespace scarp {

/// Keeps the rows in which a column has one of some values, whatever their case.
struct RowFilter {
    QString column;
    QStringList values;

    [[nodiscard]] bool keeps(const QString& cell) const { return values.contains(cell, Qt::CaseInsensitive); }
};

/// One for each column that a setting of the form COLUMN=VALUE names. Throws InputError for any other form.
[[nodiscard]] std::vector<RowFilter> rowFilters(const Choices& choices, const std::string& key);

/// The column that a user means by this name, or -1.
[[nodiscard]] int columnCalled(const QStringList& columns, const QString& name);
/// The same for a name that this setting gives. Throws InputError if there is no such column.
[[nodiscard]] int requireColumn(const QStringList& columns, const QString& name, const std::string& key,
                                const std::string& source);

} // namespace scarp
