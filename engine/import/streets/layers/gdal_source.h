#pragma once

#include "engine/import/streets/layers/line_layer.h"

/// Layers through GDAL. It opens local files only, with the drivers of geo_formats.h and no others.
namespace scarp::gdal {

[[nodiscard]] bool isLayerFile(const FileHead& head);
[[nodiscard]] bool isWorkbook(const FileHead& head);

/// Reads the chosen layer, or else the line layer with the most features. Throws InputError and Stopped.
[[nodiscard]] LineLayer readLineLayer(const ReadRequest& request);

/// The lines of a geometry in WKT or hexadecimal WKB; nothing if the text is neither. Sets `crs` if the text names one.
[[nodiscard]] std::optional<std::vector<std::vector<LatLon>>> linesOf(const QString& geometry, QString& crs);

/// Takes points in a coordinate system such as "EPSG:27700", easting first, to the globe.
[[nodiscard]] std::vector<LatLon> toGlobe(const std::vector<Point>& points, const QString& crs,
                                          const std::string& source);

} // namespace scarp::gdal
