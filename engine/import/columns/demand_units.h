#pragma once

#include "engine/import/columns/column_heading.h"
#include "engine/import/columns/columns.h"

namespace scarp {

/// What the headings of the demands and of their deviations say, in a table or a layer.
class DemandUnits {
public:
    DemandUnits(const Columns& columns, const ImportOptions& options);

    /// False if demands come from a rate by length, or from nowhere.
    [[nodiscard]] bool fromColumn() const { return fromColumn_; }
    /// Empty if the heading gives none.
    [[nodiscard]] std::string unit() const { return unit_ ? unit_->symbol : ""; }
    /// If a preset has displaced the column, or the capacity may be in another unit.
    [[nodiscard]] std::optional<Phrase> warning() const;

protected:
    /// A value under this heading, in the unit of the capacity. A rate is taken for so many metres.
    [[nodiscard]] double converted(double value, const ColumnHeading& heading, double metres) const;

    const Columns& columns_;
    const ImportOptions& options_;
    ColumnHeading demand_;
    ColumnHeading deviation_;

private:
    bool fromColumn_;
    /// That of the capacity; nothing if the heading gives none.
    std::optional<ColumnUnit> unit_;
};

} // namespace scarp
