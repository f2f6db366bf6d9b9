#pragma once

#include "engine/import/columns/column_heading.h"
#include "engine/import/streets/layers/line_layer.h"
#include "engine/import/streets/street_map.h"

namespace scarp {

/// Reads what is to be done on a layer's streets, in the units that the headings give.
class FeatureWork {
public:
    FeatureWork(const Columns& columns, const ReadRequest& request);

    /// False if demands come from a rate by length, or from nowhere.
    [[nodiscard]] bool fromColumn() const { return fromColumn_; }
    /// Empty if the heading gives none.
    [[nodiscard]] std::string unit() const { return unit_ ? unit_->symbol : ""; }
    /// Sets the demand, the sides and whether the street is served. Throws InputError for a bad value.
    void describe(const LineFeature& feature, Street& street);
    [[nodiscard]] std::vector<Phrase> warnings() const;

private:
    [[noreturn]] void fail(const LineFeature& feature, Role role, const Phrase& fault) const;
    [[nodiscard]] std::optional<double> number(const LineFeature& feature, Role role) const;
    [[nodiscard]] std::optional<double> amount(const LineFeature& feature, Role role,
                                               const ColumnHeading& heading) const;

    const Columns& columns_;
    const ReadRequest& request_;
    bool fromColumn_;
    ColumnHeading demand_;
    ColumnHeading deviation_;
    /// That of the capacity.
    std::optional<ColumnUnit> unit_;
    int empty_ = 0;
};

} // namespace scarp
