#pragma once

#include "engine/planning/planner.h"

#include <QByteArray>

namespace scarp {

/// Plans as files for other programs. Their fields are an offered interface: see docs/exports.md.
/// All but CSV need a network on the globe, and throw InputError otherwise.

using Plans = std::span<const PlanReport* const>;

/// A track for each trip, or for each trip of one vehicle, and waypoints for the depot and the unloading sites.
[[nodiscard]] QByteArray gpxOf(const Instance& instance, Plans plans, std::span<const int> onlyTrips = {});

/// A row or a feature for each stage of each trip.
[[nodiscard]] QByteArray csvOf(const Instance& instance, Plans plans);
[[nodiscard]] QByteArray geoJsonOf(const Instance& instance, Plans plans);
[[nodiscard]] QByteArray geoPackageOf(const Instance& instance, Plans plans);

} // namespace scarp
