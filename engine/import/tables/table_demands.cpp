#include "engine/import/tables/table_demands.h"

#include "engine/files/text.h"

namespace scarp {

TableDemands::TableDemands(const Spreadsheet& table, const Columns& columns, const ImportOptions& options)
    : table_(table), columns_(columns), options_(options),
      fromColumn_(columns.has(Role::demand) && !options.has("demand-per-km")), demand_(columns.name(Role::demand)),
      deviation_(columns.name(Role::sd)) {
    if (fromColumn_ && demand_.isIn(ColumnUnit::Of::mass)) {
        // A preset's capacity is in kilograms.
        const bool assumed = options.has("capacity") && !options.choices().gave("capacity");
        unit_ = assumed ? unitNamed("kg") : demand_.unit;
    }
}

std::optional<double> TableDemands::amount(const Spreadsheet::Row& row, Role role, const Heading& heading,
                                           std::optional<double> metres) const {
    const std::optional<double> value = table_.number(row, columns_.index(role));
    if (!value) {
        return std::nullopt;
    }
    if (*value < 0) {
        table_.fail(row,
                    Phrase::tr("%1 must not be negative, but is %2").arg(excerpt(columns_.name(role))).arg(*value));
    }
    if (heading.perMetres && !metres) {
        table_.fail(row,
                    Phrase::tr("%1 is a rate by length, but no length with a unit was found; add a column length_m")
                        .arg(excerpt(columns_.name(role))));
    }
    const Heading& weighed = heading.isIn(ColumnUnit::Of::mass) ? heading : demand_;
    const double inUnit = unit_ ? *value * (weighed.unit->size / unit_->size) : *value;
    return heading.perMetres ? inUnit * *metres / *heading.perMetres : inUnit;
}

double TableDemands::demand(const Spreadsheet::Row& row, std::optional<double> metres) const {
    return fromColumn_ ? amount(row, Role::demand, demand_, metres).value_or(0)
                       : options_.number("demand-per-km").value_or(0) * metres.value_or(0) / 1000;
}

std::optional<double> TableDemands::deviation(const Spreadsheet::Row& row, std::optional<double> metres) const {
    if (fromColumn_ && deviation_.isIn(ColumnUnit::Of::share)) {
        const std::optional<double> share = table_.number(row, columns_.index(Role::sd));
        return share ? std::optional(*share * deviation_.unit->size * demand(row, metres)) : std::nullopt;
    }
    return fromColumn_ ? amount(row, Role::sd, deviation_, metres) : std::nullopt;
}

std::optional<Phrase> TableDemands::warning() const {
    const std::string name = excerpt(columns_.name(Role::demand));
    if (columns_.has(Role::demand) && !fromColumn_ && !options_.choices().gave("demand-per-km")) {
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
