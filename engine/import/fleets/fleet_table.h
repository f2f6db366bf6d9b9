#pragma once

#include <QByteArray>
#include <functional>

#include "engine/files/spreadsheet.h"
#include "engine/settings/choices.h"

namespace scarp {

/// A row of a fleet table, whose places are not yet nodes.
struct ListedType {
    std::string name;
    /// One for each of typeColumns(); empty where the cell is.
    std::vector<std::optional<double>> figures;
    /// A node's id, or "LAT,LON". Either may be empty.
    std::string depot;
    std::string end;
    int line = 0;

    /// What the row leaves open is as in `usual`. But a size that `choices` lack too is that of a lorry of this weight,
    /// or else, if `inKilograms`, of this capacity.
    [[nodiscard]] VehicleType over(const VehicleType& usual, const Choices& choices, bool inKilograms) const;
    [[nodiscard]] bool givesAllSizes() const;
};

struct FleetTable {
    std::string source;
    /// Without the rows whose count is 0. Empty only where no table was given.
    std::vector<ListedType> types;
    std::vector<Phrase> warnings;
};

/// Throws InputError.
[[nodiscard]] FleetTable readFleetTable(const QString& path);

/// What readFleetTable() reads as these types.
[[nodiscard]] QByteArray fleetCsv(const Network& network, std::span<const VehicleType> types);

} // namespace scarp
