#pragma once

#include "engine/planning/planner.h"

#include <QByteArray>
#include <QString>

namespace scarp {

/// Plans as files for other programs. Their fields are an offered interface: see docs/exports.md.
/// All but CSV need a network on the globe, and throw InputError otherwise.

struct Plans {
    std::span<const PlanReport* const> reports;
    /// Only these of each plan, from 0 and in order; empty for all.
    std::span<const int> trips;

    [[nodiscard]] std::vector<int> tripsOf(const PlanReport& report) const;
};

/// A track for each trip, and waypoints for the depot and the unloading sites.
[[nodiscard]] QByteArray gpxOf(const PreparedScenario& prepared, Plans plans);

/// What a driver is to do at a junction.
struct Cue {
    NodeIndex node = 0;
    /// "turn", "serve" or "unload".
    const char* type = "";
    QString name;
    QString description;
};

/// One round as a single line, since navigation apps stop at the end of a segment, with a waypoint for each cue.
[[nodiscard]] QByteArray gpxOfRound(const PreparedScenario& prepared, const PlanReport& report, int round,
                                    std::span<const Cue> cues);

/// For residents: each named street with its days, and where those differ along it, each stretch. Throws InputError
/// without a week.
[[nodiscard]] QByteArray streetDaysCsv(const PreparedScenario& prepared, const Plan& plan);
/// A row or a feature for each stage of each trip.
[[nodiscard]] QByteArray csvOf(const PreparedScenario& prepared, Plans plans);
[[nodiscard]] QByteArray geoJsonOf(const PreparedScenario& prepared, Plans plans);
[[nodiscard]] QByteArray geoPackageOf(const PreparedScenario& prepared, Plans plans);

} // namespace scarp
