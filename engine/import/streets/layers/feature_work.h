#pragma once

#include "engine/import/columns/demand_units.h"
#include "engine/import/streets/layers/line_layer.h"
#include "engine/import/streets/street_map.h"

namespace scarp {

/// Reads what is to be done on a layer's streets, in the units that the headings give.
class FeatureWork : public DemandUnits {
public:
    FeatureWork(const Columns& columns, const ReadRequest& request)
        : DemandUnits(columns, request.options), source_(request.source()) {}

    /// Sets the demand, the sides and whether the street is served. Throws InputError for a bad value.
    void describe(const LineFeature& feature, Street& street);
    [[nodiscard]] std::vector<Phrase> warnings() const;

private:
    [[noreturn]] void fail(const LineFeature& feature, Role role, const Phrase& fault) const;
    [[nodiscard]] std::optional<double> number(const LineFeature& feature, Role role) const;
    [[nodiscard]] std::optional<double> amount(const LineFeature& feature, Role role,
                                               const ColumnHeading& heading) const;

    std::string source_;
    int empty_ = 0;
};

} // namespace scarp
