#pragma once

#include <QStringList>

namespace scarp {

/// Lower case, without accents, spaces, punctuation or a unit in brackets: "Länge (m)" becomes "lange".
[[nodiscard]] QString plainName(const QString& name);

/// The index of the first of these space-separated plain names that a column has, or -1.
[[nodiscard]] int findColumn(const QStringList& columns, const char* plainNames);

/// Calls each column without a heading by its number, from 1. Throws InputError for too many columns.
void numberBlankColumns(QStringList& columns, const std::string& source);

/// The name's index, at which it is added if it is new.
template <class Name> int findOrAdd(QList<Name>& names, const Name& name) {
    if (!names.contains(name)) {
        names.append(name);
    }
    return static_cast<int>(names.indexOf(name));
}

/// These cells of a row, with single spaces between their words.
[[nodiscard]] QString joinedCells(const QStringList& cells, const QList<int>& columns);

} // namespace scarp
