#include "engine/import/points/point_layer.h"

#include "engine/files/column_names.h"
#include "engine/files/geo_file.h"
#include "engine/files/text.h"
#include "engine/import/streets/layers/gdal_source.h"

#include <algorithm>
#include <memory>

namespace scarp {
namespace {

void collectPoints(const OGRGeometry& shape, std::vector<Point>& points) {
    const OGRwkbGeometryType type = wkbFlatten(shape.getGeometryType());
    if (shape.IsEmpty() != 0) {
        return;
    }
    if (type == wkbMultiPoint || type == wkbGeometryCollection) {
        for (const OGRGeometry* part : *shape.toGeometryCollection()) {
            collectPoints(*part, points);
        }
    } else if (shape.getDimension() != 1) {
        OGREnvelope box;
        shape.getEnvelope(&box);
        points.push_back({(box.MinX + box.MaxX) / 2, (box.MinY + box.MaxY) / 2});
    }
}

/// Points go before outlines, and those before lines.
std::pair<int, GIntBig> fitness(OGRLayer* layer) {
    const OGRwkbGeometryType type = wkbFlatten(layer->GetGeomType());
    const bool lines = OGR_GT_IsCurve(type) != 0 || OGR_GT_IsSubClassOf(type, wkbMultiCurve) != 0;
    const int rank = type == wkbPoint || type == wkbMultiPoint || type == wkbUnknown ? 2 : lines ? 0 : 1;
    return {layer->GetFeatureCount() > 0 ? rank : -1, layer->GetFeatureCount()};
}

/// Several only for the folders of a KML file.
std::vector<OGRLayer*> layersOfPoints(const gdal::GeoFile& file, const QString& wanted, PointTable& table) {
    std::vector<OGRLayer*> layers = file.layers(wanted);
    if (layers.empty()) {
        throw InputError(Phrase::tr("the file holds no points"), table.source);
    }
    if (file.hasFolders() || layers.size() == 1) {
        return layers;
    }
    OGRLayer* best = std::ranges::max(layers, {}, fitness);
    table.warnings.push_back(Phrase::tr("the points were read from the layer %1; %2 can be %3")
                                 .arg(best->GetDescription())
                                 .setting("point-layer")
                                 .arg(listed(file.layerNames())));
    return {best};
}

void addFeatures(OGRLayer& layer, const QString& encoding, const std::stop_token& stop, PointTable& table) {
    if (layer.GetFeatureCount() + sizeOf(table.rows) > kMostPoints) {
        throw tooManyPoints(table.source);
    }
    std::vector<int> columns;
    for (int field = 0; field < layer.GetLayerDefn()->GetFieldCount(); ++field) {
        const QString name = decodeText(layer.GetLayerDefn()->GetFieldDefn(field)->GetNameRef());
        columns.push_back(findOrAdd(table.columns, name));
    }
    const QString prefix = table.rows.empty() ? QString() : QString(layer.GetDescription()) + "/";
    gdal::forEachFeature(layer, table.source, stop, [&](const OGRFeature& feature) {
        PointTable::Row& row = table.rows.emplace_back(
            PointTable::Row{prefix + QString::number(feature.GetFID()), QStringList(table.columns.size())});
        const QStringList cells = gdal::cellsOf(feature, encoding);
        for (int field = 0; field < sizeOf(columns); ++field) {
            row.cells[columns[field]] = cells[field];
        }
        if (const OGRGeometry* shape = feature.GetGeometryRef()) {
            collectPoints(*shape, row.coordinates);
        }
    });
}

} // namespace

bool holdsLayers(const QString& path) {
    return !gdal::geodatabaseAt(path).isEmpty() || gdal::isLayerFile(FileHead::of(path));
}

PointTable readPointLayer(const QString& path, const ImportOptions& options, const std::stop_token& stop) {
    const gdal::GeoFile file(path, options.text("encoding"));
    PointTable table{.source = path.toStdString(), .isLayer = true, .warnings = file.warnings()};
    for (OGRLayer* layer : layersOfPoints(file, options.text("point-layer"), table)) {
        table.crs = gdal::isDefined(layer->GetSpatialRef()) ? gdal::crsOf(*layer) : QString();
        addFeatures(*layer, options.text("encoding"), stop, table);
    }
    return table;
}

std::vector<std::optional<LatLon>> placesOnGlobe(const std::vector<Point>& points, const QString& crs,
                                                 const std::string& source) {
    const gdal::Session session;
    OGRSpatialReference from;
    OGRSpatialReference globe;
    globe.SetWellKnownGeogCS("CRS84");
    const bool named =
        from.SetFromUserInput(crs.toUtf8(), OGRSpatialReference::SET_FROM_USER_INPUT_LIMITATIONS_get()) == OGRERR_NONE;
    from.SetAxisMappingStrategy(OAMS_TRADITIONAL_GIS_ORDER);
    const std::unique_ptr<OGRCoordinateTransformation> transformation(
        named ? OGRCreateCoordinateTransformation(&from, &globe) : nullptr);
    if (!transformation) {
        throw InputError(Phrase::tr("%1 must name a coordinate system, such as EPSG:27700, not \"%2\"")
                             .setting("point-crs")
                             .arg(excerpt(crs)),
                         source);
    }
    std::vector<std::optional<LatLon>> places;
    for (const Point point : points) {
        LatLon place{point.y, point.x};
        const bool onGlobe = transformation->Transform(1, &place.lon, &place.lat) != 0 && place.valid();
        places.push_back(onGlobe ? std::optional(place) : std::nullopt);
    }
    return places;
}

} // namespace scarp
