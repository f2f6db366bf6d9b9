#include "engine/import/streets/layers/road_use.h"

#include "engine/files/text.h"
#include "engine/import/columns/column_heading.h"
#include "engine/import/columns/one_way_values.h"
#include "engine/import/columns/schemas.h"
#include "engine/import/streets/osm/osm_values.h"

#include <algorithm>
#include <cmath>

namespace scarp {
namespace {

using schemas::columnNamed;

bool isWeight(RoadRule::Kind kind) {
    return kind == RoadRule::Kind::weight || kind == RoadRule::Kind::axleLoad;
}

/// What a plain number in a column of limits is multiplied by to give tonnes or metres. Without a unit in the heading,
/// figures that no sign would show in those are taken as pounds or feet.
std::pair<double, QString> limitUnitOf(const QString& heading, RoadRule::Kind kind, const QStringList& values) {
    constexpr double kMostTonnes = 500;
    constexpr double kMostMetresHigh = 7;
    const ColumnHeading read(heading);
    if (read.isIn(isWeight(kind) ? ColumnUnit::Of::mass : ColumnUnit::Of::length)) {
        return {read.unit->size / (isWeight(kind) ? 1000 : 1), read.unit->symbol};
    }
    double least = HUGE_VAL;
    for (const QString& value : values) {
        const double number = parseNumber(schemas::codeOf(value)).value_or(0);
        // Nines stand for no limit.
        least = number > 0 && !QString(value).remove('9').remove('.').isEmpty() ? std::min(least, number) : least;
    }
    const bool unlikely = std::isfinite(least) && kind != RoadRule::Kind::length &&
                          least > (isWeight(kind) ? kMostTonnes : kMostMetresHigh);
    if (!unlikely) {
        return {1, isWeight(kind) ? "t" : "m"};
    }
    const ColumnUnit unit = *unitNamed(isWeight(kind) ? "lb" : least > 100 ? "cm" : "ft");
    return {unit.size / (isWeight(kind) ? 1000 : 1), unit.symbol};
}

} // namespace

RoadUse::RoadUse(LineLayer& layer, const ImportOptions& options)
    : fields_(layer.fields), levelColumn_(columnNamed(fields_, schemas::kLineLevelColumns)),
      bridgeColumn_(columnNamed(fields_, "bridge")), tunnelColumn_(columnNamed(fields_, "tunnel")),
      structureColumn_(columnNamed(fields_, schemas::kStructureColumns)),
      sharedVertexColumn_(columnNamed(fields_, schemas::kSharedVertexColumns)) {
    readCodes(layer, options);
    const QStringList stems = stemsOf(fields_);
    for (const auto& [kind, names] : schemas::kLimitColumns) {
        if (const int column = std::max(columnNamed(fields_, names), columnNamed(stems, names)); column >= 0) {
            readLimit(layer, column, kind);
        }
    }
}

void RoadUse::readCodes(const LineLayer& layer, const ImportOptions& options) {
    const QStringList served = options.list("serve").value_or(QStringList());
    const QStringList suffixes = schemas::codesOf(schemas::kStreetSuffixes);
    const auto isSuffix = [&](const QString& value) { return suffixes.contains(schemas::codeOf(value)); };
    for (const schemas::UseCodes& use : schemas::kUseCodes) {
        QList<int> columns = schemas::columnsNamed(fields_, use.columns);
        if (&use == &schemas::kUseCodes.back()) {
            const QString chosen = options.column(Role::roadClass).value_or(QString());
            columns += schemas::columnsNamed(fields_, chosen.toUtf8().constData());
        }
        if (*use.beside != '\0' && columnNamed(fields_, use.beside) < 0) {
            continue;
        }
        for (const int column : columns) {
            const QStringList values = layer.valuesOf(column).keys();
            if (std::ranges::any_of(values, isSuffix)) {
                continue;
            }
            const auto gather = [&](QStringList& found, const char* list, bool unlessServed) {
                const QStringList listed = schemas::codesOf(list);
                std::ranges::copy_if(values, std::back_inserter(found), [&](const QString& value) {
                    return listed.contains(schemas::codeOf(value)) &&
                           !(unlessServed && served.contains(value, Qt::CaseInsensitive));
                });
            };
            gather(codes_[column].notRoads, use.notRoads, true);
            gather(codes_[column].closed, use.closed, false);
            gather(codes_[column].motorways, use.motorways, false);
        }
    }
}

void RoadUse::readLimit(LineLayer& layer, int column, RoadRule::Kind kind) {
    const QStringList values = layer.valuesOf(column).keys();
    const auto [factor, unit] = limitUnitOf(fields_[column], kind, values);
    Limit limit{column};
    QStringList unread;
    for (const QString& value : values) {
        const std::optional<double> number = parseNumber(QString(value).replace(',', '.'));
        const std::optional<double> most = number ? *number * factor : osm::limitOf(value.toStdString(), kind);
        if (most && *most > 0 && std::isfinite(*most)) {
            limit.rules[value] = {kind, *most, (fields_[column] + "=" + value).toStdString()};
        } else if (!most && parseYesNo(value) != false) {
            unread.append(value);
        }
    }
    noteAny(layer.warnings,
            Phrase::tr("these limits in %1 cannot be read, and were not applied: %2").arg(excerpt(fields_[column])),
            unread);
    if (!limit.rules.isEmpty()) {
        layer.understood.push_back(
            Phrase::tr("limits: from the column %1, in %2").arg(excerpt(fields_[column])).arg(unit.toStdString()));
        limits_.push_back(std::move(limit));
    }
}

std::optional<QString> RoadUse::whyNoRoad(const LineFeature& feature) const {
    for (auto codes = codes_.cbegin(); codes != codes_.cend(); ++codes) {
        if (const QString value = feature.cells.value(codes.key()); codes->notRoads.contains(value)) {
            return fields_[codes.key()] + "=" + value;
        }
    }
    return std::nullopt;
}

int RoadUse::levelOf(const LineFeature& feature) const {
    // Above any that a file gives, and one for each class, since such roads meet others only at their ends.
    constexpr int kMotorwayLevel = 1000;
    const auto is = [&](int column, const char* structure) {
        return (column >= 0 && parseYesNo(feature.cells.value(column)) != false) ||
               feature.cells.value(structureColumn_).startsWith(structure, Qt::CaseInsensitive);
    };
    const qsizetype motorway = motorwaysIn(sharedVertexColumn_).indexOf(feature.cells.value(sharedVertexColumn_));
    const int level =
        motorway >= 0 ? kMotorwayLevel + static_cast<int>(motorway) : feature.cells.value(levelColumn_).toInt();
    return level != 0 ? level : is(bridgeColumn_, "bridge") ? 1 : is(tunnelColumn_, "tunnel") ? -1 : 0;
}

void RoadUse::describe(const LineFeature& feature, DrawnLine& line) const {
    line.level = levelOf(feature);
    line.meetsAtVertices = sharedVertexColumn_ >= 0;
    for (auto codes = codes_.cbegin(); codes != codes_.cend(); ++codes) {
        if (const QString value = feature.cells.value(codes.key()); codes->closed.contains(value)) {
            line.street.rules.push_back({.sign = (fields_[codes.key()] + "=" + value).toStdString()});
        }
    }
    for (const Limit& limit : limits_) {
        if (const auto rule = limit.rules.find(feature.cells.value(limit.column)); rule != limit.rules.end()) {
            line.street.rules.push_back(*rule);
        }
    }
}

void spellOutCodes(LineLayer& layer) {
    const auto speaks = [](const QString& label) {
        return tellingFlow(label) || schemas::isListed(label, schemas::kUseCodes.back().notRoads);
    };
    const auto isNumber = [](const QString& code) { return parseNumber(code).has_value(); };
    for (auto labels = layer.labels.cbegin(); labels != layer.labels.cend(); ++labels) {
        // Codes in letters, such as FT or S1710, say more than their labels.
        if (std::ranges::none_of(*labels, speaks) || !std::ranges::all_of(labels->keys(), isNumber)) {
            continue;
        }
        for (LineFeature& feature : layer.features) {
            if (labels.key() < feature.cells.size()) {
                QString& cell = feature.cells[labels.key()];
                cell = labels->value(cell, cell);
            }
        }
    }
}

} // namespace scarp
