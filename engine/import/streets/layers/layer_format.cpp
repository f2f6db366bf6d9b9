// Street centre lines, from a council, a national survey or an export of OpenStreetMap.

#include "engine/files/column_names.h"
#include "engine/files/geo_formats.h"
#include "engine/files/text.h"
#include "engine/import/columns/road_speeds.h"
#include "engine/import/columns/routine_columns.h"
#include "engine/import/streets/layers/feature_work.h"
#include "engine/import/streets/layers/gdal_source.h"
#include "engine/import/streets/layers/line_ends.h"
#include "engine/import/streets/layers/osm_export.h"
#include "engine/import/streets/layers/pieces.h"
#include "engine/import/streets/layers/road_use.h"
#include "engine/import/streets/reading_summary.h"
#include "engine/support/parallel.h"

#include <algorithm>
#include <cmath>

namespace scarp {
namespace {

constexpr std::array kLayerRoles{Role::id,        Role::name,     Role::oneWay,   Role::roadClass,
                                 Role::demand,    Role::sd,       Role::required, Role::sides,
                                 Role::from,      Role::to,       Role::speed,    Role::priority,
                                 Role::frequency, Role::fixedDay, Role::round,    Role::roundDay};

/// In metres. OpenStreetMap's ways meet at the very same node, and are often parted by no more than a fence.
constexpr double kOsmTolerance = 0.02;

/// The headings without their units. In a layer, one that is only a unit is as likely a limit as a demand.
QStringList namedStems(QStringList headings) {
    for (QString& heading : headings) {
        heading = unitNamed(plainName(heading)) ? QString() : ColumnHeading(heading).stem;
    }
    return headings;
}

class LayerReader {
public:
    LayerReader(LineLayer layer, const ReadRequest& request)
        : request_(request), options_(request.options), layer_(std::move(layer)), osm_(OsmExport::of(layer_)),
          columns_(layer_.fields, kLayerRoles, options_, request.facts, request.source(), guesses()),
          oneWay_(osm_ && !choosesOneWay(options_) ? osm_->fieldsForOneWay() : layer_.fields, layer_.rows(),
                  SourceKind::layer, options_, request.facts),
          work_(columns_, request), ends_(layer_, {columns_.index(Role::from), columns_.index(Role::to)}),
          use_(osm_ ? std::nullopt : std::make_optional<RoadUse>(layer_, options_)) {}

    Scenario read() && {
        request_.facts.hasOsmTags = osm_ && !options_.column(Role::oneWay);
        Drawing drawing = draw();
        StreetMap map = startMap();
        const double tolerance = drawing.tolerance;
        joinLines(std::move(drawing), request_, map);
        mergeTwins(map, options_.list("serve").value_or(map.usualClasses));
        const bool isExact = (osm_ && osm_->hasWayIds()) || (columns_.has(Role::from) && columns_.has(Role::to));
        std::vector<Gap> gaps = isExact ? std::vector<Gap>() : findGaps(map.streets, osm_.has_value());
        std::erase_if(gaps, [&](const Gap& gap) { return gap.metres <= tolerance || (osm_ && gap.metres > 1); });
        Scenario scenario = scenarioOf(std::move(map), request_);
        scenario.network.demandUnit = work_.unit();
        speeds_.report(scenario.network);
        hintAtGaps(gaps, scenario.network);
        return scenario;
    }

private:
    /// A column that is empty throughout, such as KML's own "Name", must not hide a later one.
    [[nodiscard]] QMap<Role, int> guesses() {
        QStringList filled = layer_.fields;
        for (int column = 0; column < filled.size(); ++column) {
            const auto has = [&](const LineFeature& feature) { return !feature.cells.value(column).isEmpty(); };
            filled[column] = std::ranges::any_of(layer_.features, has) ? filled[column] : QString();
        }
        const bool hasNodes = options_.column(Role::from) && options_.column(Role::to);
        const std::array nodes = layer_.namesJunctions ? std::array{0, 1}
                                 : hasNodes            ? std::array{-1, -1}
                                                       : guessNodeColumns(layer_);
        QMap<Role, int> found{{Role::from, nodes[0]},
                              {Role::to, nodes[1]},
                              {Role::name, Columns::guess(filled, Role::name)},
                              {Role::roadClass, osm_ ? osm_->classColumn() : Columns::guess(filled, Role::roadClass)}};
        for (const Role role : {Role::demand, Role::sd}) {
            if (Columns::guess(layer_.fields, role) < 0) {
                found[role] = Columns::guess(namedStems(layer_.fields), role);
            }
        }
        if (osm_) {
            // Its limits are read with the other tags.
            found[Role::speed] = found[Role::frequency] = -1;
        }
        if (const int wayIds = schemas::columnNamed(filled, schemas::kOsmIdColumns); osm_ && wayIds >= 0) {
            found[Role::id] = wayIds;
        }
        return found;
    }

    [[nodiscard]] QString cell(const LineFeature& feature, Role role) const {
        return columns_.cell(feature.cells, role);
    }

    [[nodiscard]] bool hasIds() const {
        const QMap<QString, int> ids = layer_.valuesOf(columns_.index(Role::id));
        // The pieces of one way may share its id, unless each has a demand of its own.
        const bool mayRepeat = osm_ && osm_->hasWayIds() && !work_.fromColumn();
        return !ids.contains({}) && (mayRepeat || ids.size() == std::ssize(layer_.features));
    }

    [[nodiscard]] Drawing draw() {
        Drawing drawing{.tolerance =
                            osm_ && !options_.has("tolerance") ? kOsmTolerance : options_.number("tolerance").value(),
                        .fromNodes = osm_.has_value(),
                        .namesJunctions = layer_.namesJunctions};
        const bool byIds = hasIds();
        for (const LineFeature& feature : layer_.features) {
            throwIfStopped(request_.stop);
            DrawnLine line;
            const QString id = osm_ ? OsmExport::wayId(cell(feature, Role::id)) : cell(feature, Role::id);
            line.street.sourceId = (byIds ? id : feature.number).toStdString();
            if (!describe(feature, line)) {
                continue;
            }
            for (std::size_t part = 0; part < feature.parts.size(); ++part) {
                DrawnLine& drawn = drawing.lines.emplace_back(line);
                drawn.ends = ends_(feature, part);
                drawn.street.course = courseOf(feature.parts[part]);
            }
        }
        if (osm_) {
            drawing.barriers = osm_->barriers(layer_);
        } else {
            separateFlyovers(drawing.lines);
        }
        if (drawing.lines.empty()) {
            throw InputError(Phrase::tr("every line is a path or the like, and none a road: %1").arg(tally(notRoads_)),
                             request_.source());
        }
        return drawing;
    }

    /// Without a vertex twice in a row, which would look like a junction.
    static std::vector<Street::Vertex> courseOf(const std::vector<LatLon>& places) {
        std::vector<Street::Vertex> course;
        for (const LatLon place : places) {
            if (course.empty() || course.back().place.lat != place.lat || course.back().place.lon != place.lon) {
                course.push_back({place});
            }
        }
        course.resize(std::max<std::size_t>(2, course.size()), {places.front()});
        return course;
    }

    /// False if the line is no road.
    bool describe(const LineFeature& feature, DrawnLine& line) {
        Street& street = line.street;
        const Point heading = LocalPlane(feature.parts.front().front()).toPlane(feature.parts.back().back());
        const Thoroughfare passage = oneWay_(feature.cells, heading);
        if (osm_) {
            if (!osm_->describe(feature, passage, options_, line)) {
                ++notRoads_[feature.cells.value(osm_->classColumn())];
                return false;
            }
        } else if (const std::optional<QString> code = use_->whyNoRoad(feature)) {
            ++notRoads_[*code];
            return false;
        } else {
            street.traffic = passage.traffic;
            street.rules = passage.rules;
            use_->describe(feature, line);
        }
        if (!osm_ || options_.column(Role::name)) {
            street.name = nameOf(feature).toStdString();
        }
        if (!osm_ || !hasOsmClasses()) {
            street.roadClass = cell(feature, Role::roadClass);
        }
        work_.describe(feature, street);
        if (const std::optional<double> speed = speeds_.speedIn(feature.cells)) {
            street.speed = speed;
        }
        street.priority = cell(feature, Role::priority).toStdString();
        street.routine = routines_.of(feature.cells);
        return true;
    }

    [[nodiscard]] QString nameOf(const LineFeature& feature) const {
        const bool inParts = nameParts_.size() > 1 && nameParts_.contains(columns_.index(Role::name));
        return inParts ? joinedCells(feature.cells, nameParts_) : cell(feature, Role::name);
    }

    [[nodiscard]] bool hasOsmClasses() const { return osm_ && columns_.index(Role::roadClass) == osm_->classColumn(); }

    /// Empty for all.
    [[nodiscard]] QStringList usualClasses() const {
        const int column = columns_.index(Role::roadClass);
        if (osm_ || options_.text("preset") == "gritting" || use_->motorwaysIn(column).isEmpty()) {
            return hasOsmClasses() ? osm::usualClasses(options_) : QStringList();
        }
        QStringList classes = layer_.valuesOf(column).keys();
        classes.removeIf([&](const QString& name) { return use_->motorwaysIn(column).contains(name); });
        return classes;
    }

    [[nodiscard]] StreetMap startMap() const {
        StreetMap map;
        map.usualClasses = usualClasses();
        map.attribution = osm_ ? osm::kCredit : "";
        map.understood = layer_.understood;
        for (const std::vector<Phrase>& warnings :
             {layer_.warnings, oneWay_.warnings(), work_.warnings(), osm_ ? osm_->warnings() : std::vector<Phrase>()}) {
            map.warnings.insert(map.warnings.end(), warnings.begin(), warnings.end());
        }
        const bool hasAllTags = osm_ && schemas::columnNamed(layer_.fields, schemas::kOsmTagColumns) >= 0;
        if (!oneWay_.found() && !hasAllTags && !options_.column(Role::oneWay)) {
            map.warnings.push_back(
                Phrase::tr("no column says which streets are one-way, so they were taken as two-way; "
                           "if there is one, name it with %1")
                    .setting("oneway-field"));
        }
        if (!layer_.lineless.isEmpty() && !osm_) {
            map.warnings.push_back(
                Phrase::tr("features without a line were left out: %1").arg(listed(layer_.lineless)));
        }
        if (!notRoads_.isEmpty()) {
            const Phrase leftOut = Phrase::tr("paths and other lines that are not roads were left out: %1");
            (osm_ ? map.understood : map.warnings).push_back(leftOut.arg(tally(notRoads_)));
        }
        return map;
    }

    static void hintAtGaps(const std::vector<Gap>& gaps, Network& network) {
        if (gaps.empty()) {
            return;
        }
        const auto rounded = [](double metres) { return std::ceil(metres * 10) / 10; };
        network.warnings.push_back(
            Phrase::tr("line ends that stop just short of another line: %1; %2 of %3 m would join them")
                .arg(sizeOf(gaps))
                .setting("tolerance")
                .arg(rounded(std::ranges::max(gaps, {}, &Gap::metres).metres + 0.01)));
        for (const Gap& gap : gaps) {
            network.remarks.push_back({gap.sourceId,
                                       Phrase::tr("ends %1 m short of another line").arg(rounded(gap.metres)),
                                       network.plane->toPlane(gap.place)});
        }
    }

    const ReadRequest& request_;
    const ImportOptions& options_;
    LineLayer layer_;
    std::optional<OsmExport> osm_;
    Columns columns_;
    OneWayColumn oneWay_;
    FeatureWork work_;
    LineEnds ends_;
    std::optional<RoadUse> use_;
    SpeedColumn speeds_{columns_};
    RoutineColumns routines_{columns_, layer_.rows(), options_, request_.source()};
    QList<int> nameParts_ = schemas::columnsNamed(layer_.fields, schemas::kNameParts);
    QMap<QString, int> notRoads_;
};

std::optional<LineLayer> readAnyLayer(const ReadRequest& request) {
    if (gdal::geodatabaseAt(request.path).isEmpty()) {
        if (const FileHead head = FileHead::of(request.path); !gdal::isLayerFile(head)) {
            return isGraphMl(head) ? readGraphMl(request) : readWktTable(request);
        }
    }
    return gdal::readLineLayer(request);
}

Scenario readLayer(const ReadRequest& request) {
    std::optional<LineLayer> layer = readAnyLayer(request);
    if (!layer) {
        return kTableFormat.read(request);
    }
    if (layer->features.empty()) {
        throw InputError(Phrase::tr("the file holds no links"), request.source());
    }
    putOnGlobe(*layer, request);
    spellOutCodes(*layer);
    return LayerReader(std::move(*layer), request).read();
}

} // namespace

LineLayer linesOnGlobe(const ReadRequest& request) {
    LineLayer layer = readAnyLayer(request).value_or(LineLayer());
    if (!layer.features.empty()) {
        putOnGlobe(layer, request);
    }
    return layer;
}

const NetworkFormat kLayerFormat{
    "*.shp *.zip *.gpkg *.sqlite *.gdbtable *.geojson *.geojsonl *.geojsons *.json *.topojson *.kml *.kmz *.gml *.tab "
    "*.mif *.fgb *.gpx *.dxf *.dgn *.jml *.gmt *.graphml *.csv",
    SourceKind::layer,
    [](const FileHead& head) { return gdal::isLayerFile(head) || isGraphMl(head) || isWktTable(head); }, readLayer};

} // namespace scarp
