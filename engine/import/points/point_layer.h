#pragma once

#include "engine/import/points/point_table.h"

namespace scarp {

[[nodiscard]] bool holdsLayers(const QString& path);

/// Reads the chosen layer, or else the largest that may hold points. A building's outline counts as its middle.
/// Throws InputError and Stopped.
[[nodiscard]] PointTable readPointLayer(const QString& path, const ImportOptions& options, const std::stop_token& stop);

/// From a coordinate system such as "EPSG:27700", easting first. Throws InputError if there is no such system.
[[nodiscard]] std::vector<std::optional<LatLon>> placesOnGlobe(const std::vector<Point>& points, const QString& crs,
                                                               const std::string& source);

} // namespace scarp
