// GeoJSON and GeoPackage, written by GDAL into memory.
#include "engine/export/stage_rows.h"

#include <QScopeGuard>
#include <QUuid>
#include <gdal_priv.h>
#include <ogrsf_frmts.h>

namespace scarp {

namespace {

void require(bool succeeded) {
    if (!succeeded) {
        throw OutputError(Phrase::tr("the layer cannot be put together: %1").arg(CPLGetLastErrorMsg()));
    }
}

void addFields(OGRLayer& layer) {
    for (const StageField& field : stageFields()) {
        OGRFieldDefn definition(field.name, field.type == QMetaType::Int      ? OFTInteger
                                            : field.type == QMetaType::Double ? OFTReal
                                                                              : OFTString);
        require(layer.CreateField(&definition) == OGRERR_NONE);
    }
}

void addFeature(OGRLayer& layer, const Network& network, const StageRow& row) {
    OGRFeature feature(layer.GetLayerDefn());
    for (int field = 0; field < sizeOf(row.values); ++field) {
        if (const QVariant& value = row.values[field]; !value.isValid()) {
            feature.SetFieldNull(field);
        } else if (value.typeId() == QMetaType::QString) {
            feature.SetField(field, value.toString().toUtf8().constData());
        } else {
            feature.SetField(field, value.toDouble());
        }
    }
    OGRLineString line;
    for (const Point point : courseOf(network, row.stage)) {
        const LatLon place = network.plane->toGlobe(point);
        line.addPoint(place.lon, place.lat);
    }
    const OGRPoint point(line.getX(0), line.getY(0));
    feature.SetGeometry(row.stage.step ? static_cast<const OGRGeometry*>(&line) : &point);
    require(layer.CreateFeature(&feature) == OGRERR_NONE);
}

void writeLayer(GDALDataset& file, const PreparedScenario& prepared, Plans plans, CPLStringList options) {
    const std::vector<StageRow> rows = stageRows(prepared, plans);
    OGRSpatialReference globe;
    globe.SetWellKnownGeogCS("WGS84");
    globe.SetAxisMappingStrategy(OAMS_TRADITIONAL_GIS_ORDER);
    if (!prepared.network().attribution.empty()) {
        options.SetNameValue("DESCRIPTION", prepared.network().attribution.c_str());
    }
    const bool onlyLines = std::ranges::all_of(rows, [](const StageRow& row) { return row.stage.step.has_value(); });
    OGRLayer* layer = file.CreateLayer("trips", &globe, onlyLines ? wkbLineString : wkbUnknown, options.List());
    require(layer != nullptr);
    addFields(*layer);
    const bool inTransaction = file.StartTransaction() == OGRERR_NONE;
    for (const StageRow& row : rows) {
        addFeature(*layer, prepared.network(), row);
    }
    require(!inTransaction || file.CommitTransaction() == OGRERR_NONE);
}

QByteArray layerFile(const char* driverName, const char* suffix, const PreparedScenario& prepared, Plans plans,
                     const CPLStringList& options) {
    GDALAllRegister();
    const CPLErrorHandlerPusher quiet(CPLQuietErrorHandler);
    const QByteArray path = "/vsimem/" + QUuid::createUuid().toByteArray(QUuid::Id128) + suffix;
    const auto discard = qScopeGuard([&] { VSIUnlink(path.constData()); });
    GDALDriver* driver = GetGDALDriverManager()->GetDriverByName(driverName);
    require(driver != nullptr);
    GDALDatasetUniquePtr file(driver->Create(path.constData(), 0, 0, 0, GDT_Unknown, nullptr));
    require(file != nullptr);
    writeLayer(*file, prepared, plans, options);
    file.reset();
    vsi_l_offset size = 0;
    const void* bytes = VSIGetMemFileBuffer(path.constData(), &size, FALSE);
    require(bytes != nullptr);
    return {static_cast<const char*>(bytes), static_cast<qsizetype>(size)};
}

} // namespace

QByteArray geoJsonOf(const PreparedScenario& prepared, Plans plans) {
    requireGlobe(prepared.network(), "GeoJSON");
    CPLStringList options;
    options.SetNameValue("RFC7946", "YES");
    return layerFile("GeoJSON", ".geojson", prepared, plans, options);
}

QByteArray geoPackageOf(const PreparedScenario& prepared, Plans plans) {
    requireGlobe(prepared.network(), "GeoPackage");
    return layerFile("GPKG", ".gpkg", prepared, plans, {});
}

} // namespace scarp
