// A council's centre lines: Shapefile, GeoPackage or GeoJSON.

#include "engine/files/text.h"
#include "engine/import/layers/gdal_source.h"
#include "engine/import/layers/noding.h"
#include "engine/import/sides.h"

#include <QSet>

namespace scarp {
namespace {

constexpr std::array kRoles{Role::id,     Role::name, Role::oneWay,   Role::roadClass,
                            Role::demand, Role::sd,   Role::required, Role::sides};

class LayerReader {
public:
    explicit LayerReader(const ReadRequest& request)
        : request_(request), layer_(gdal::readLineLayer(request)),
          columns_(layer_.fields, kRoles, request.options, request.facts, request.source()),
          oneWay_(valuesOf(Role::oneWay), request.options, request.facts),
          usesDemandColumn_(columns_.has(Role::demand) && !request.options.has("demand-per-km")),
          levelColumn_(findColumn(layer_.fields, "layer level zlevel")),
          bridgeColumn_(findColumn(layer_.fields, "bridge")), tunnelColumn_(findColumn(layer_.fields, "tunnel")) {}

    Scenario read() && {
        StreetMap map;
        map.warnings = layer_.warnings;
        if (const std::optional<Phrase> warning = oneWay_.warning(columns_.name(Role::oneWay))) {
            map.warnings.push_back(*warning);
        }
        // A layer exported from OpenStreetMap has its classes, footpaths among them.
        const bool fromOsm = QStringList{"highway", "fclass"}.contains(plainName(columns_.name(Role::roadClass)));
        if (fromOsm) {
            map.usualClasses = servedOsmClasses();
            map.attribution = "© OpenStreetMap contributors";
            const auto isPath = [&](const gdal::Feature& feature) {
                return !drivenOsmClasses().contains(cell(feature, Role::roadClass));
            };
            if (const auto paths = std::erase_if(layer_.features, isPath); paths > 0) {
                map.warnings.push_back(Phrase::tr("paths and other lines that are not roads were left out: %1")
                                           .arg(static_cast<double>(paths)));
            }
        }
        const QStringList ids = valuesOf(Role::id);
        const bool hasIds = ids.size() == std::ssize(layer_.features) && !ids.contains("");
        const auto lacksDemand = [&](const gdal::Feature& feature) { return cell(feature, Role::demand).isEmpty(); };
        if (const auto count = std::ranges::count_if(layer_.features, lacksDemand); usesDemandColumn_ && count > 0) {
            map.warnings.push_back(Phrase::tr("features with an empty %1 are only driven: %2")
                                       .arg(excerpt(columns_.name(Role::demand)))
                                       .arg(static_cast<double>(count)));
        }
        std::vector<DrawnLine> lines;
        for (const gdal::Feature& feature : layer_.features) {
            const Street street = streetOf(feature, hasIds ? cell(feature, Role::id) : feature.number);
            for (const std::vector<LatLon>& part : feature.parts) {
                std::ranges::transform(
                    part, std::back_inserter(lines.emplace_back(DrawnLine{street, levelOf(feature)}).street.course),
                    [](LatLon place) { return Street::Vertex{place}; });
            }
        }
        joinLines(std::move(lines), request_, map);
        return scenarioOf(std::move(map), request_);
    }

private:
    [[nodiscard]] QString cell(const gdal::Feature& feature, Role role) const {
        return columns_.cell(feature.cells, role);
    }

    [[nodiscard]] QStringList valuesOf(Role role) const {
        QSet<QString> values;
        for (const gdal::Feature& feature : layer_.features) {
            values.insert(cell(feature, role));
        }
        return values.values();
    }

    [[nodiscard]] int levelOf(const gdal::Feature& feature) const {
        const auto isSet = [&](int column) { return parseYesNo(feature.cells.value(column)) != false; };
        const int level = feature.cells.value(levelColumn_).toInt();
        return level != 0 ? level : isSet(bridgeColumn_) ? 1 : isSet(tunnelColumn_) ? -1 : 0;
    }

    [[nodiscard]] InputError badValue(const gdal::Feature& feature, Role role, const Phrase& fault) const {
        return InputError(
            fault.arg(feature.number.toStdString()).arg(excerpt(columns_.name(role))).arg(excerpt(cell(feature, role))),
            request_.source());
    }

    [[nodiscard]] std::optional<double> amount(const gdal::Feature& feature, Role role) const {
        const std::optional<double> value = parseNumber(cell(feature, role));
        if (!cell(feature, role).isEmpty() && value.value_or(-1) < 0) {
            throw badValue(feature, role,
                           Phrase::tr("feature %1: %2 must be a number that is not negative, not \"%3\""));
        }
        return value;
    }

    [[nodiscard]] Street streetOf(const gdal::Feature& feature, const QString& id) const {
        Street street{id.toStdString(), cell(feature, Role::name).toStdString(), cell(feature, Role::roadClass),
                      oneWay_(cell(feature, Role::oneWay))};
        if (columns_.has(Role::required)) {
            const std::optional<bool> required = parseYesNo(cell(feature, Role::required));
            if (!required) {
                throw badValue(feature, Role::required, Phrase::tr("feature %1: %2 must be yes or no, not \"%3\""));
            }
            street.mayBeServed = *required;
        }
        if (const std::optional<Sides> sides = parseSides(cell(feature, Role::sides))) {
            street.bothSides = sides->apart;
            street.rightShare = sides->rightShare;
        } else if (!cell(feature, Role::sides).isEmpty()) {
            throw badValue(feature, Role::sides,
                           Phrase::tr("feature %1: %2 must be one, both, left or right, not \"%3\""));
        }
        if (usesDemandColumn_) {
            street.demand = amount(feature, Role::demand).value_or(0);
            street.demandSd = amount(feature, Role::sd);
        }
        return street;
    }

    const ReadRequest& request_;
    gdal::LineLayer layer_;
    Columns columns_;
    OneWayValues oneWay_;
    bool usesDemandColumn_;
    int levelColumn_;
    int bridgeColumn_;
    int tunnelColumn_;
};

} // namespace

const NetworkFormat kLayerFormat{"*.shp *.zip *.gpkg *.geojson *.json", SourceKind::layer, gdal::isLayerFile,
                                 [](const ReadRequest& request) { return LayerReader(request).read(); }};

} // namespace scarp
