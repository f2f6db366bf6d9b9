#include "engine/import/streets/tables/table_demands.h"

#include "engine/files/text.h"

namespace scarp {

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
    return converted(*value, heading, metres.value_or(0));
}

double TableDemands::demand(const Spreadsheet::Row& row, std::optional<double> metres) const {
    return fromColumn() ? amount(row, Role::demand, demand_, metres).value_or(0)
                        : options_.number("demand-per-km").value_or(0) * metres.value_or(0) / 1000;
}

std::optional<double> TableDemands::deviation(const Spreadsheet::Row& row, std::optional<double> metres) const {
    if (fromColumn() && deviation_.isIn(ColumnUnit::Of::share)) {
        const std::optional<double> share = table_.number(row, columns_.index(Role::sd));
        return share ? std::optional(*share * deviation_.unit->size * demand(row, metres)) : std::nullopt;
    }
    return fromColumn() ? amount(row, Role::sd, deviation_, metres) : std::nullopt;
}

} // namespace scarp
