#include "engine/files/geo_formats.h"

#include "engine/files/text.h"

#include <QDir>
#include <QFileInfo>
#include <QRegularExpression>

#include <algorithm>
#include <array>

namespace scarp::gdal {
namespace {

using Reading = GeoFormat::Reading;

/// The first that matches counts.
constexpr std::array kGeoFormats{
    GeoFormat{"ESRI Shapefile", ".shp", Reading::inPlace, R"(^\x00\x00\x27\x0a)", "ENCODING="},
    GeoFormat{"GPKG", ".gpkg", Reading::asDatabase, R"(^SQLite format 3(.{53}GP|.*gpkg_))"},
    GeoFormat{"SQLite", ".sqlite", Reading::asDatabase, "^SQLite format 3"},
    GeoFormat{"FlatGeobuf", ".fgb", Reading::alone, R"(^fgb.fgb)"},
    GeoFormat{"DGN", ".dgn", Reading::alone, R"(^[\x08\xc8]\x09\xfe\x02)"},
    GeoFormat{"MapInfo File", ".tab", Reading::inPlace, R"((?i)^\s*!table)"},
    GeoFormat{"MapInfo File", ".mif", Reading::inPlace, R"((?i)^\s*version\s+\d+\s.*\bcolumns\s+\d)"},
    GeoFormat{"TopoJSON", ".topojson", Reading::asText, R"re(^\s*\{.*("type"\s*:\s*"Topology"|"arcs"\s*:\s*\[))re"},
    GeoFormat{"ESRIJSON", ".json", Reading::asText,
              R"re(^\s*\{.*("esri(Geometry|FieldType)|"geometry"\s*:\s*\{[^{}]*"paths"|"fieldAliases"))re"},
    GeoFormat{"GeoJSONSeq", ".geojsonl .geojsons .geojsonseq", Reading::asText,
              R"re(^(\x1e\s*\{|\s*\{[^\n]*"Feature"[^\n]*\}\s*\n\s*\{))re"},
    GeoFormat{"GeoJSON", ".geojson", Reading::asText,
              R"re(^\s*\{.*("type"\s*:\s*"(Feature|FeatureCollection|(Multi)?LineString)"|"features"\s*:))re"},
    GeoFormat{"LIBKML", ".kml", Reading::alone, R"(^(?=\s*<).*<(\w+:)?kml[\s>])"},
    GeoFormat{"GPX", ".gpx", Reading::alone, R"(^(?=\s*<).*<gpx[\s>])"},
    GeoFormat{"JML", ".jml", Reading::alone, R"(^(?=\s*<).*<JCSDataFile)"},
    GeoFormat{"GML", ".gml .xml", Reading::alone,
              R"(^(?=\s*<)(?!.*<(\w+:)?(schema|M[DI]_Metadata|FC_FeatureCatalogue|metadata)[\s>]).*opengis\.net/gml)",
              "DOWNLOAD_SCHEMA=NO WRITE_GFS=NO GML_ATTRIBUTES_TO_OGR_FIELDS=YES"},
    GeoFormat{"DXF", ".dxf", Reading::alone, R"(^(\s*999\s[^\n]*\n[^\n]*\n)?\s*0\s+SECTION\s)"},
    GeoFormat{"OGR_GMT", ".gmt", Reading::alone, "^# @VGMT"},
};

} // namespace

const GeoFormat* geoFormatOf(const QByteArray& head) {
    const std::array views{QString::fromLatin1(head), decodeText(head)};
    for (const GeoFormat& format : kGeoFormats) {
        const QRegularExpression sign(format.sign, QRegularExpression::DotMatchesEverythingOption);
        if (std::ranges::any_of(views, [&](const QString& view) { return view.contains(sign); })) {
            return &format;
        }
    }
    return nullptr;
}

bool hasGeoEnding(const QString& name) {
    const QString ending = "." + QFileInfo(name).suffix();
    return std::ranges::any_of(kGeoFormats, [&](const GeoFormat& format) {
        return QString(format.endings).split(' ').contains(ending, Qt::CaseInsensitive);
    });
}

bool isZip(const QByteArray& head) {
    return head.startsWith("PK\x03\x04");
}

QString geodatabaseAt(const QString& path) {
    const QFileInfo info(path);
    const bool isPart = info.isFile() && (info.fileName() == "gdb" || info.suffix() == "gdbtable");
    const QDir folder(isPart ? info.absolutePath() : info.absoluteFilePath());
    return (isPart || info.isDir()) && folder.exists("a00000001.gdbtable") ? folder.absolutePath() : QString();
}

} // namespace scarp::gdal
