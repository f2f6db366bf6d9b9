#include "engine/import/columns/demand_units.h"

#include "engine/files/text.h"

namespace scarp {

DemandUnits::DemandUnits(const Columns& columns, const ImportOptions& options)
    : columns_(columns), options_(options), demand_(columns.name(Role::demand)), deviation_(columns.name(Role::sd)),
      fromColumn_(columns.has(Role::demand) && !options.has("demand-per-km")) {
    if (fromColumn_ && demand_.isIn(ColumnUnit::Of::mass)) {
        // A preset's capacity is in kilograms.
        unit_ = options.has("capacity") && !options.choices().gave("capacity") ? unitNamed("kg") : demand_.unit;
    }
}

double DemandUnits::converted(double value, const ColumnHeading& heading, double metres) const {
    const ColumnHeading& weighed = heading.isIn(ColumnUnit::Of::mass) ? heading : demand_;
    const double inUnit = unit_ ? value * (weighed.unit->size / unit_->size) : value;
    return heading.perMetres ? inUnit * metres / *heading.perMetres : inUnit;
}

std::optional<Phrase> DemandUnits::warning() const {
    const std::string name = excerpt(columns_.name(Role::demand));
    if (columns_.has(Role::demand) && options_.has("demand-per-km") && !options_.choices().gave("demand-per-km")) {
        return Phrase::tr("the preset's rate by length took the place of the column %1; set %2 to use the column")
            .arg(name)
            .setting("demand-field");
    }
    if (unit_ && unit_->size != 1 && options_.has("capacity")) {
        return Phrase::tr("the column %1 is not in kg, and the capacity of %2 was taken to be in the same unit")
            .arg(name)
            .arg(*options_.number("capacity"));
    }
    return std::nullopt;
}

} // namespace scarp
