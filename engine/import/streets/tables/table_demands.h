#pragma once

#include "engine/import/columns/demand_units.h"

namespace scarp {

/// Reads a table's demands and their deviations, in the units that their headings give.
class TableDemands : public DemandUnits {
public:
    TableDemands(const Spreadsheet& table, const Columns& columns, const ImportOptions& options)
        : DemandUnits(columns, options), table_(table) {}

    /// Throws InputError for a bad value, or for a rate on a row without a length.
    [[nodiscard]] double demand(const Spreadsheet::Row& row, std::optional<double> metres) const;
    [[nodiscard]] std::optional<double> deviation(const Spreadsheet::Row& row, std::optional<double> metres) const;

private:
    [[nodiscard]] std::optional<double> amount(const Spreadsheet::Row& row, Role role, const ColumnHeading& heading,
                                               std::optional<double> metres) const;

    const Spreadsheet& table_;
};

} // namespace scarp
