#pragma once

#include "engine/day/timetable.h"
#include "engine/model/prepared/prepared_scenario.h"

namespace scarp {

/// Every link that a vehicle drives, in order.
using Path = std::vector<Step>;

/// Turns arcs into the streets between them. One router serves one thread.
class Router {
public:
    explicit Router(const PreparedScenario& prepared) : prepared_(prepared), sweeps_(prepared.fleet().types.size()) {}

    [[nodiscard]] Path tripPath(const Trip& trip, const Leg& leg = {});
    [[nodiscard]] std::vector<Path> planPaths(const Plan& plan);
    /// The way to unload and back, for an extra depot move between two arcs.
    [[nodiscard]] Path extraMovePath(Arc from, Arc to, int type);

    /// The way from one to the other, for a vehicle that skips the unloading between them.
    [[nodiscard]] Path directPath(Arc from, Arc to, int type);
    /// The same for Problem::furtherMove().
    [[nodiscard]] Path furtherMovePath(Arc arc, int type);

private:
    [[nodiscard]] const RoadModel& roads() const { return prepared_.roads(type_); }
    [[nodiscard]] Passage passage(Arc arc) const { return prepared_.passage(arc, type_); }
    [[nodiscard]] Path pathThrough(SiteIndex site, Vertex start, Vertex end) const;
    void appendBetween(Arc from, Arc to, Path& path);
    void appendFromSite(SiteIndex site, Vertex end, Path& path) const;
    void appendToSite(Vertex start, SiteIndex site, Path& path) const;
    void appendWay(const std::vector<Vertex>& way, Path& path) const;

    const PreparedScenario& prepared_;
    /// Of the vehicle whose path is being found.
    int type_ = 0;
    /// For each type, once it is needed.
    std::vector<std::optional<LocalSweep>> sweeps_;
};

} // namespace scarp
