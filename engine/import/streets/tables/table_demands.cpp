#include "engine/import/streets/tables/table_demands.h"

#include "engine/files/text.h"

namespace scarp {

TableDemands::TableDemands(const Spreadsheet& table, const Columns& columns, const ImportOptions& options)
    : table_(table), columns_(columns), options_(options),
      fromColumn_(columns.has(Role::demand) && !options.has("demand-per-km")), demand_(columns.name(Role::demand)),
      deviation_(columns.name(Role::sd)), unit_(fromColumn_ ? demandUnitOf(demand_, options) : std::nullopt) {}

std::optional<double> TableDemands::amount(const Spreadsheet::Row& row, Role role, const ColumnHeading& heading,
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
    const ColumnHeading& weighed = heading.isIn(ColumnUnit::Of::mass) ? heading : demand_;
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

} // namespace scarp
