#pragma once

#include "engine/import/points/point_table.h"

namespace scarp {

/// All the table's coordinates, row by row, on the network's plane; nothing for those that are not on the globe. A
/// point that lies among the streets only if its coordinates change places is read so, and the network warns of it.
/// `streetsCrs` is asked for the coordinate system if nothing else shows it. Throws InputError if it stays unknown.
[[nodiscard]] std::vector<std::optional<Point>> positionsOf(const PointTable& table, Network& network,
                                                            const ImportOptions& options,
                                                            const std::function<QString()>& streetsCrs);

} // namespace scarp
