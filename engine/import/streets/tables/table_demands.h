#pragma once

#include "engine/import/columns/demand_units.h"

namespace scarp {

/// Reads a table's demands and their deviations, in the units that their headings give.
class TableDemands {
public:
    TableDemands(const Spreadsheet& table, const Columns& columns, const ImportOptions& options);

    /// False if they come from a rate by length, or from nowhere.
    [[nodiscard]] bool fromColumn() const { return fromColumn_; }
    /// Throws InputError for a bad value, or for a rate on a row without a length.
    [[nodiscard]] double demand(const Spreadsheet::Row& row, std::optional<double> metres) const;
    [[nodiscard]] std::optional<double> deviation(const Spreadsheet::Row& row, std::optional<double> metres) const;
    /// Empty if the heading gives none.
    [[nodiscard]] std::string unit() const { return unit_ ? unit_->symbol : ""; }
    [[nodiscard]] std::optional<Phrase> warning() const { return demandWarning(columns_, unit_, options_); }

private:
    [[nodiscard]] std::optional<double> amount(const Spreadsheet::Row& row, Role role, const ColumnHeading& heading,
                                               std::optional<double> metres) const;

    const Spreadsheet& table_;
    const Columns& columns_;
    const ImportOptions& options_;
    bool fromColumn_;
    ColumnHeading demand_;
    ColumnHeading deviation_;
    /// That of the capacity.
    std::optional<ColumnUnit> unit_;
};

} // namespace scarp
