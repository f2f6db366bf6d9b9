#pragma once

#include "engine/import/network_format.h"

/// Layers through GDAL. It opens local files only, with the drivers named here and no others.
namespace scarp::gdal {

/// A Shapefile (zipped too), a GeoPackage or GeoJSON.
[[nodiscard]] bool isLayerFile(const FileHead& head);
[[nodiscard]] bool isWorkbook(const FileHead& head);

struct Feature {
    /// The number that the file gives it.
    QString number;
    QStringList cells;
    std::vector<std::vector<LatLon>> parts;
};

struct LineLayer {
    QStringList fields;
    std::vector<Feature> features;
    std::vector<Phrase> warnings;
};

/// Reads the chosen layer, or else the line layer with the most features. Throws InputError and Stopped.
[[nodiscard]] LineLayer readLineLayer(const ReadRequest& request);

/// Takes points in a coordinate system such as "EPSG:27700", easting first, to the globe.
[[nodiscard]] std::vector<LatLon> toGlobe(const std::vector<Point>& points, const QString& crs,
                                          const std::string& source);

} // namespace scarp::gdal
