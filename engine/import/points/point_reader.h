#pragma once

#include "engine/import/points/service_point.h"
#include "engine/import/streets/network_format.h"

namespace scarp {

enum class PointKind { address, container };

/// The setting that names the file.
[[nodiscard]] inline std::string fileSetting(PointKind kind) {
    return kind == PointKind::address ? "points" : "containers";
}

/// Each point of the file, with its quantity and its place or its fault. `streets` is the request that the network was
/// read with; a layer is read again if address ranges are needed. The network is told what was guessed and doubted.
/// Throws InputError, and Stopped on request.
[[nodiscard]] std::vector<ServicePoint> readServicePoints(PointKind kind, const ReadRequest& streets,
                                                          SourceKind streetsKind, Network& network);

} // namespace scarp
