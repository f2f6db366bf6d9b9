#pragma once

#include "engine/import/points/address_ranges.h"
#include "engine/import/points/point_table.h"

namespace scarp {

/// Where a table keeps its addresses.
struct AddressColumns {
    /// Those that make up the street's name, such as "Elm", "St" and "N". Empty if there are none.
    QList<int> street;
    /// -1 if the number is written with the street.
    int number = -1;

    /// Of a whole address, the first reading whose street is known.
    [[nodiscard]] Address addressIn(const QStringList& cells, const AddressRanges& ranges) const;
};

/// Goes by the options, and then by which columns give most addresses that the ranges hold. Headings settle the rest.
[[nodiscard]] AddressColumns findAddressColumns(const PointTable& table, const AddressRanges& ranges,
                                                const ImportOptions& options);

} // namespace scarp
