#pragma once

#include <QStringList>

namespace scarp {

/// Lower case, without accents, spaces, punctuation or a unit in brackets: "Länge (m)" becomes "lange".
[[nodiscard]] QString plainName(const QString& name);

/// The index of the first of these space-separated plain names that a column has, or -1.
[[nodiscard]] int findColumn(const QStringList& columns, const char* plainNames);

} // namespace scarp
