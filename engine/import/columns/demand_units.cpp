#include "engine/import/columns/demand_units.h"

#include "engine/files/text.h"

namespace scarp {

std::optional<ColumnUnit> demandUnitOf(const ColumnHeading& demand, const ImportOptions& options) {
    if (!demand.isIn(ColumnUnit::Of::mass)) {
        return std::nullopt;
    }
    // A preset's capacity is in kilograms.
    return options.has("capacity") && !options.choices().gave("capacity") ? unitNamed("kg") : demand.unit;
}

std::optional<Phrase> demandWarning(const Columns& columns, const std::optional<ColumnUnit>& unit,
                                    const ImportOptions& options) {
    const std::string name = excerpt(columns.name(Role::demand));
    if (columns.has(Role::demand) && options.has("demand-per-km") && !options.choices().gave("demand-per-km")) {
        return Phrase::tr("the preset's rate by length took the place of the column %1; set %2 to use the column")
            .arg(name)
            .setting("demand-field");
    }
    if (unit && unit->size != 1 && options.has("capacity")) {
        return Phrase::tr("the column %1 is not in kg, and the capacity of %2 was taken to be in the same unit")
            .arg(name)
            .arg(*options.number("capacity"));
    }
    return std::nullopt;
}

} // namespace scarp
