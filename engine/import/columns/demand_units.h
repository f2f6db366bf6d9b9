#pragma once

#include "engine/import/columns/column_heading.h"
#include "engine/import/columns/columns.h"

namespace scarp {

/// The unit that a column of demands is read in, which is that of the capacity; nothing if its heading gives none.
[[nodiscard]] std::optional<ColumnUnit> demandUnitOf(const ColumnHeading& demand, const ImportOptions& options);
/// If a preset has displaced the column, or the capacity may be in another unit.
[[nodiscard]] std::optional<Phrase> demandWarning(const Columns& columns, const std::optional<ColumnUnit>& unit,
                                                  const ImportOptions& options);

} // namespace scarp
