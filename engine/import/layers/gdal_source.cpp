#include "engine/import/layers/gdal_source.h"

#include "engine/files/files.h"
#include "engine/files/gdal_session.h"
#include "engine/files/text.h"
#include "engine/support/limits.h"
#include "engine/support/parallel.h"

#include <QFileInfo>
#include <QJsonArray>
#include <QJsonDocument>
#include <QRegularExpression>

#include <ogrsf_frmts.h>

namespace scarp::gdal {
namespace {

bool isZip(const QByteArray& head) {
    return head.startsWith("PK\x03\x04");
}

bool isGeoJson(const FileHead& head) {
    static const QRegularExpression sign(
        R"re("type"\s*:\s*"(Feature|FeatureCollection|(Multi)?LineString)"|"features"\s*:)re");
    return head.text.trimmed().startsWith('{') && head.text.contains(sign);
}

/// The datasets of a file, with what must outlive them.
class LayerFile {
public:
    explicit LayerFile(const ReadRequest& request) {
        const std::string source = request.source();
        const QByteArray head = readFile(request.path, 16);
        if (isZip(head)) {
            for (const std::string& entry : entriesOf(memory_.emplace(readFile(request.path), ".zip"), source)) {
                if (QString::fromStdString(entry).endsWith(".shp", Qt::CaseInsensitive) &&
                    entry.find("__MACOSX") == std::string::npos) {
                    datasets_.push_back(open(entry, "ESRI Shapefile", source));
                }
            }
            if (datasets_.empty()) {
                throw InputError(Phrase::tr("the archive holds no Shapefile; unpack it first"), source);
            }
        } else if (head.startsWith("SQLite")) {
            datasets_.push_back(open(memory_.emplace(readFile(request.path), ".gpkg").name(), "GPKG", source));
        } else if (head.startsWith(QByteArray("\0\0\x27\x0a", 4))) {
            datasets_.push_back(open(request.absolutePath().toStdString(), "ESRI Shapefile", source));
        } else {
            openGeoJson(request);
        }
    }

    [[nodiscard]] std::vector<OGRLayer*> layers() const {
        std::vector<OGRLayer*> all;
        for (const GDALDatasetUniquePtr& dataset : datasets_) {
            for (OGRLayer* layer : dataset->GetLayers()) {
                all.push_back(layer);
            }
        }
        return all;
    }

private:
    void openGeoJson(const ReadRequest& request) {
        const QByteArray utf8 = decodeText(readFile(request.path), request.options.text("encoding")).toUtf8();
        datasets_.push_back(open(memory_.emplace(utf8, ".geojson").name(), "GeoJSON", request.source()));
        // GDAL passes over a malformed feature without a word.
        const qsizetype written = QJsonDocument::fromJson(utf8)["features"].toArray().size();
        for (OGRLayer* layer : layers()) {
            layer->SetDescription(QFileInfo(request.path).completeBaseName().toUtf8());
            if (const qsizetype skipped = written - layer->GetFeatureCount(); skipped > 0) {
                throw InputError(Phrase::tr("entries of \"features\" whose type is not \"Feature\": %1")
                                     .arg(static_cast<double>(skipped)),
                                 request.source());
            }
        }
    }

    std::optional<MemoryFile> memory_;
    std::vector<GDALDatasetUniquePtr> datasets_;
};

bool mayHoldLines(OGRLayer* layer) {
    const OGRwkbGeometryType type = wkbFlatten(layer->GetGeomType());
    return OGR_GT_IsCurve(type) != 0 || OGR_GT_IsSubClassOf(type, wkbMultiCurve) != 0 || type == wkbUnknown ||
           type == wkbGeometryCollection;
}

Phrase notLines(OGRLayer& layer) {
    const OGRwkbGeometryType type = wkbFlatten(layer.GetGeomType());
    const Phrase phrase =
        type == wkbPoint || type == wkbMultiPoint       ? Phrase::tr("the layer %1 holds points, not street lines")
        : type == wkbPolygon || type == wkbMultiPolygon ? Phrase::tr("the layer %1 holds polygons, not street lines")
                                                        : Phrase::tr("the layer %1 holds no street lines");
    return phrase.arg(layer.GetDescription());
}

OGRLayer& chooseLayer(std::vector<OGRLayer*> layers, const ReadRequest& request, std::vector<Phrase>& warnings) {
    QStringList names;
    for (OGRLayer* layer : layers) {
        names.append(layer->GetDescription());
        if (mayHoldLines(layer)) {
            request.facts.layers.append(names.back());
        }
    }
    const QString& wanted = request.options.text("layer");
    std::erase_if(layers, [&](OGRLayer* layer) {
        return !wanted.isEmpty() && wanted.compare(layer->GetDescription(), Qt::CaseInsensitive) != 0;
    });
    if (layers.empty()) {
        throw InputError(Phrase::tr("there is no layer called \"%1\"; the layers are %2")
                             .arg(excerpt(wanted))
                             .arg(listed(names, 30)),
                         request.source());
    }
    OGRLayer& layer =
        *std::ranges::max(layers, {}, [](OGRLayer* each) { return mayHoldLines(each) ? each->GetFeatureCount() : -1; });
    if (!mayHoldLines(&layer)) {
        throw InputError(notLines(layer), request.source());
    }
    request.facts.layer = layer.GetDescription();
    if (wanted.isEmpty() && request.facts.layers.size() > 1) {
        warnings.push_back(Phrase::tr("the largest line layer, %1, was read; %2 can be %3")
                               .arg(layer.GetDescription())
                               .setting("layer")
                               .arg(listed(request.facts.layers)));
    }
    return layer;
}

class Projection {
public:
    /// `own` is the file's coordinate system, which `chosen` replaces.
    Projection(const OGRSpatialReference* own, const QString& chosen, std::string source) : source_(std::move(source)) {
        OGRSpatialReference from = own != nullptr ? *own : OGRSpatialReference();
        if (!chosen.isEmpty() &&
            from.SetFromUserInput(chosen.toUtf8(), OGRSpatialReference::SET_FROM_USER_INPUT_LIMITATIONS_get()) !=
                OGRERR_NONE) {
            throw InputError(Phrase::tr("%1 must name a coordinate system, such as EPSG:27700, not \"%2\"")
                                 .setting("crs")
                                 .arg(excerpt(chosen)));
        }
        OGRSpatialReference globe;
        globe.SetWellKnownGeogCS("CRS84");
        from.SetAxisMappingStrategy(OAMS_TRADITIONAL_GIS_ORDER);
        // A GeoPackage without a coordinate system has one that is called undefined.
        if (!from.IsEmpty() && !QString(from.GetName()).startsWith("Undefined")) {
            transformation_.reset(OGRCreateCoordinateTransformation(&from, &globe));
        }
        if (!transformation_) {
            throw InputError(
                Phrase::tr("the file names no coordinate system, so the units of its coordinates cannot be known; "
                           "give one with %1, such as EPSG:27700, or EPSG:4326 for degrees")
                    .setting("crs"),
                source_);
        }
    }

    [[nodiscard]] LatLon operator()(Point point) const {
        LatLon place{point.y, point.x};
        if (transformation_->Transform(1, &place.lon, &place.lat) == 0 || !place.valid()) {
            throw InputError(
                Phrase::tr("the point %1, %2 is outside the file's coordinate system, so the units of its coordinates "
                           "cannot be known; give the right one with %3, such as EPSG:27700")
                    .arg(point.x)
                    .arg(point.y)
                    .setting("crs"),
                source_);
        }
        return place;
    }

private:
    std::string source_;
    std::unique_ptr<OGRCoordinateTransformation> transformation_;
};

void collectLines(const OGRGeometry& geometry, const Projection& project, std::vector<std::vector<LatLon>>& lines) {
    const OGRwkbGeometryType type = wkbFlatten(geometry.getGeometryType());
    if (OGR_GT_IsSubClassOf(type, wkbGeometryCollection) != 0) {
        for (const OGRGeometry* part : *geometry.toGeometryCollection()) {
            collectLines(*part, project, lines);
        }
    } else if (OGR_GT_IsCurve(type) != 0 && geometry.IsEmpty() == 0) {
        const std::unique_ptr<OGRLineString> line(geometry.toCurve()->CurveToLine());
        std::vector<LatLon>& places = lines.emplace_back();
        for (int index = 0; index < std::max(2, line->getNumPoints()); ++index) {
            const int at = std::min(index, line->getNumPoints() - 1);
            places.push_back(project({line->getX(at), line->getY(at)}));
        }
    }
}

} // namespace

bool isWorkbook(const FileHead& head) {
    return isZip(head.bytes) && (head.bytes.contains("[Content_Types].xml") || head.bytes.contains("xl/") ||
                                 head.bytes.contains("docProps/"));
}

bool isLayerFile(const FileHead& head) {
    return (isZip(head.bytes) && !isWorkbook(head)) || head.bytes.startsWith("SQLite format 3") ||
           head.bytes.startsWith(QByteArray("\0\0\x27\x0a", 4)) || isGeoJson(head);
}

LineLayer readLineLayer(const ReadRequest& request) {
    const Session session;
    const LayerFile file(request);
    LineLayer result;
    OGRLayer& layer = chooseLayer(file.layers(), request, result.warnings);
    for (int field = 0; field < layer.GetLayerDefn()->GetFieldCount(); ++field) {
        result.fields.append(layer.GetLayerDefn()->GetFieldDefn(field)->GetNameRef());
    }
    const Projection project(layer.GetSpatialRef(), request.options.text("crs"), request.source());
    QStringList lineless;
    forEachFeature(layer, request.source(), request.stop, [&](const OGRFeature& feature) {
        Feature read{QString::number(feature.GetFID()), cellsOf(feature, request.options.text("encoding"))};
        if (const OGRGeometry* geometry = feature.GetGeometryRef()) {
            collectLines(*geometry, project, read.parts);
        }
        if (read.parts.empty()) {
            lineless.append(read.number);
        } else {
            result.features.push_back(std::move(read));
        }
    });
    if (result.features.empty()) {
        throw InputError(notLines(layer), request.source());
    }
    if (!lineless.isEmpty()) {
        result.warnings.push_back(Phrase::tr("features without a line were left out: %1").arg(listed(lineless)));
    }
    return result;
}

std::vector<LatLon> toGlobe(const std::vector<Point>& points, const QString& crs, const std::string& source) {
    const Session session;
    const Projection project(nullptr, crs, source);
    std::vector<LatLon> places(points.size());
    std::ranges::transform(points, places.begin(), std::cref(project));
    return places;
}

} // namespace scarp::gdal
