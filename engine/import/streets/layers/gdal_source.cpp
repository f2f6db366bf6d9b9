#include "engine/import/streets/layers/gdal_source.h"

#include "engine/files/geo_file.h"
#include "engine/files/text.h"
#include "engine/import/columns/schemas.h"
#include "engine/import/streets/layers/layer_cells.h"

#include <QRegularExpression>
#include <QtEndian>

#include <ogr_p.h>

#include <algorithm>

namespace scarp::gdal {
namespace {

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

/// Several only for the folders of a KML file.
std::vector<OGRLayer*> chooseLayers(const GeoFile& file, const ReadRequest& request, std::vector<Phrase>& warnings) {
    for (OGRLayer* layer : file.layers()) {
        if (mayHoldLines(layer)) {
            request.facts.layers.append(layer->GetDescription());
        }
    }
    const QString wanted = request.options.text("layer");
    std::vector<OGRLayer*> layers = file.layers(wanted);
    if (layers.empty()) {
        throw InputError(Phrase::tr("the file holds no layer"), request.source());
    }
    if (file.hasFolders() && layers.size() > 1) {
        return layers;
    }
    OGRLayer& layer = *std::ranges::max(layers, {}, [](OGRLayer* each) {
        const GIntBig count = mayHoldLines(each) ? each->GetFeatureCount() : -1;
        return std::pair(count > 0 && !schemas::containsAny(each->GetDescription(), schemas::kOtherLayers), count);
    });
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
    return {&layer};
}

void collectLines(const OGRGeometry& geometry, std::vector<std::vector<LatLon>>& lines) {
    const OGRwkbGeometryType type = wkbFlatten(geometry.getGeometryType());
    if (OGR_GT_IsSubClassOf(type, wkbGeometryCollection) != 0) {
        for (const OGRGeometry* part : *geometry.toGeometryCollection()) {
            collectLines(*part, lines);
        }
    } else if (OGR_GT_IsCurve(type) != 0 && geometry.IsEmpty() == 0) {
        const std::unique_ptr<OGRLineString> line(geometry.toCurve()->CurveToLine());
        std::vector<LatLon>& places = lines.emplace_back();
        for (int index = 0; index < std::max(2, line->getNumPoints()); ++index) {
            const int at = std::min(index, line->getNumPoints() - 1);
            places.push_back({line->getY(at), line->getX(at)});
        }
    }
}

void readLines(OGRLayer& layer, const ReadRequest& request, LayerCells& cells, LineLayer& result) {
    const QString prefix = request.facts.layer.isEmpty() ? QString(layer.GetDescription()) + "/" : QString();
    cells.start(layer);
    forEachFeature(layer, request.source(), request.stop, [&](const OGRFeature& feature) {
        LineFeature read{prefix + QString::number(feature.GetFID())};
        for (int index = 0; index < feature.GetGeomFieldCount() && read.parts.empty(); ++index) {
            if (const OGRGeometry* geometry = feature.GetGeomFieldRef(index)) {
                collectLines(*geometry, read.parts);
            }
        }
        if (read.parts.empty() || cells.add(feature)) {
            result.add(std::move(read), request.source());
        }
    });
}

/// From the layer of lines itself, as osmium writes it, or from the one called "points", as ogr2ogr does.
void readOsmPoints(const GeoFile& file, OGRLayer& lines, const ReadRequest& request, LineLayer& result) {
    LayerCells cells;
    for (OGRLayer* layer : file.layers()) {
        const bool isMixed = layer == &lines && !result.lineless.isEmpty();
        if (!isMixed && QString(layer->GetDescription()) != "points") {
            continue;
        }
        cells.start(*layer);
        forEachFeature(*layer, request.source(), request.stop, [&](const OGRFeature& feature) {
            const OGRGeometry* geometry = feature.GetGeometryRef();
            if (geometry != nullptr && wkbFlatten(geometry->getGeometryType()) == wkbPoint &&
                geometry->IsEmpty() == 0 && cells.addPoint(feature)) {
                result.points.push_back({{}, {}, {{{geometry->toPoint()->getY(), geometry->toPoint()->getX()}}}});
            }
        });
    }
    std::ignore = cells.finish(request.options.text("encoding"), result.pointFields, result.points);
}

} // namespace

bool isWorkbook(const FileHead& head) {
    constexpr int kFirstName = 30;
    static const QRegularExpression kPart(R"(^/?(\[Content_Types\]\.xml|\[trash\]/|_rels/|docProps/|xl/|customXml/))");
    return isZip(head.bytes) && QString::fromLatin1(head.bytes.mid(kFirstName, kFirstName)).contains(kPart);
}

bool isLayerFile(const FileHead& head) {
    return isZip(head.bytes) ? !isWorkbook(head) : geoFormatOf(head.bytes) != nullptr;
}

LineLayer readLineLayer(const ReadRequest& request) {
    const GeoFile file(request.path, request.options.text("encoding"));
    LineLayer result;
    result.warnings = file.warnings();
    const std::vector<OGRLayer*> layers = chooseLayers(file, request, result.warnings);
    LayerCells cells;
    for (OGRLayer* layer : layers) {
        readLines(*layer, request, cells, result);
    }
    if (result.features.empty()) {
        throw InputError(notLines(*layers.front()), request.source());
    }
    std::ranges::copy(cells.finish(request.options.text("encoding"), result.fields, result.features),
                      std::back_inserter(result.warnings));
    result.crs = crsOf(*layers.front());
    result.labels = labelsOf(*layers.front(), file.datasetOf(*layers.front()), result.fields);
    if (file.hasFolders()) {
        unpackDescriptions(result);
    }
    if (layers.size() > 1) {
        result.understood.push_back(Phrase::tr("folders read together: %1").arg(listed(request.facts.layers)));
    }
    if (result.fields.contains("highway")) {
        readOsmPoints(file, *layers.front(), request, result);
    }
    return result;
}

std::optional<std::vector<std::vector<LatLon>>> linesOf(const QString& geometry, QString& crs) {
    static const QRegularExpression kSrid(R"(^SRID=(\d+);)", QRegularExpression::CaseInsensitiveOption);
    const Session session;
    const QRegularExpressionMatch prefix = kSrid.match(geometry);
    const QByteArray text = geometry.mid(prefix.capturedLength()).toLatin1();
    int srid = prefix.captured(1).toInt();
    OGRGeometry* parsed = nullptr;
    if (text.startsWith('0')) {
        parsed = OGRGeometryFromHexEWKB(text.constData(), &srid, FALSE);
    } else {
        OGRGeometryFactory::createFromWkt(text.constData(), nullptr, &parsed);
    }
    const std::unique_ptr<OGRGeometry> owned(parsed);
    if (!owned) {
        return std::nullopt;
    }
    crs = srid > 0 ? "EPSG:" + QString::number(srid) : crs;
    std::vector<std::vector<LatLon>> lines;
    collectLines(*owned, lines);
    return lines;
}

} // namespace scarp::gdal
