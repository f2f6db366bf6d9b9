#include "engine/import/streets/layers/feature_work.h"

#include "engine/files/text.h"
#include "engine/import/columns/sides.h"

namespace scarp {
namespace {

double metresOfFeature(const LineFeature& feature) {
    double metres = 0;
    for (const std::vector<LatLon>& part : feature.parts) {
        for (std::size_t index = 1; index < part.size(); ++index) {
            metres += metresBetween(part[index - 1], part[index]);
        }
    }
    return metres;
}

} // namespace

void FeatureWork::fail(const LineFeature& feature, Role role, const Phrase& fault) const {
    throw InputError(fault.arg(feature.number.toStdString())
                         .arg(excerpt(columns_.name(role)))
                         .arg(excerpt(columns_.cell(feature.cells, role))),
                     source_);
}

std::optional<double> FeatureWork::number(const LineFeature& feature, Role role) const {
    const QString cell = columns_.cell(feature.cells, role);
    // A comma before three digits may as well stand between thousands.
    const bool decimalComma = options_.textOptions().decimalMark == DecimalMark::comma ||
                              (cell.contains(',') && cell.size() - cell.indexOf(',') != 4);
    const std::optional<double> value = parseNumber(decimalComma ? QString(cell).replace(',', '.') : cell);
    if (!cell.isEmpty() && value.value_or(-1) < 0) {
        fail(feature, role, Phrase::tr("feature %1: %2 must be a number that is not negative, not \"%3\""));
    }
    return value;
}

std::optional<double> FeatureWork::amount(const LineFeature& feature, Role role, const ColumnHeading& heading) const {
    const std::optional<double> value = number(feature, role);
    if (!value) {
        return std::nullopt;
    }
    return converted(*value, heading, heading.perMetres ? metresOfFeature(feature) : 0);
}

void FeatureWork::describe(const LineFeature& feature, Street& street) {
    if (columns_.has(Role::required)) {
        const std::optional<bool> required = parseYesNo(columns_.cell(feature.cells, Role::required));
        if (!required) {
            fail(feature, Role::required, Phrase::tr("feature %1: %2 must be yes or no, not \"%3\""));
        }
        street.mayBeServed = *required;
    }
    const QString sidesCell = columns_.cell(feature.cells, Role::sides);
    if (const std::optional<Sides> sides = parseSides(sidesCell)) {
        street.bothSides = sides->apart;
        street.rightShare = sides->rightShare;
    } else if (!sidesCell.isEmpty()) {
        fail(feature, Role::sides, Phrase::tr("feature %1: %2 must be one, both, left or right, not \"%3\""));
    }
    if (!fromColumn()) {
        return;
    }
    const std::optional<double> demand = amount(feature, Role::demand, demand_);
    empty_ += demand ? 0 : 1;
    street.demand = demand.value_or(0);
    if (!deviation_.isIn(ColumnUnit::Of::share)) {
        street.demandSd = amount(feature, Role::sd, deviation_);
    } else if (const std::optional<double> share = number(feature, Role::sd)) {
        street.demandSd = *share * deviation_.unit->size * *street.demand;
    }
}

std::vector<Phrase> FeatureWork::warnings() const {
    std::vector<Phrase> all;
    noteAny(all, Phrase::tr("features with an empty %1 are only driven: %2").arg(excerpt(columns_.name(Role::demand))),
            empty_);
    if (const std::optional<Phrase> doubt = warning()) {
        all.push_back(*doubt);
    }
    return all;
}

} // namespace scarp
