#pragma once

#include "engine/model/fleet/fleet.h"
#include "engine/model/work/visit_days.h"
#include "engine/roads/road_model.h"
#include "engine/support/named.h"

#include <memory>

namespace scarp {

/// Of a street, as seen from its `from` towards its `to`, or of a vehicle.
enum class Side { both, right, left };
inline constexpr std::array<Named<Side>, 3> kSideNames{
    {{Side::both, "both"}, {Side::right, "right"}, {Side::left, "left"}}};

/// The street or the point where a task is done.
struct WorkPlace {
    bool isPoint = false;
    /// A node's index for a point, otherwise a link's.
    int index = 0;
    /// Of the task's two arcs. They are the same where no vehicle can serve a street in the other direction.
    std::array<bool, 2> backward{};
    Side side = Side::both;
    /// Work with several visits in a week has a task for each visit that it might get, of which a plan serves some.
    std::optional<VisitDay> visit;

    /// For one side of a street, that side's share of its demand and of its variance. Where costs are times, the
    /// stops have become a part of the cost.
    [[nodiscard]] Service service(const Network& network) const;
    /// Where a vehicle on these roads starts and ends the task's first or second arc; empty if it cannot.
    [[nodiscard]] std::optional<Passage> passage(const RoadModel& roads, int arc) const;
    /// The name of its priority, or else its road's class.
    [[nodiscard]] const std::string& priority(const Network& network) const;
    [[nodiscard]] const Routine& routine(const Network& network) const {
        return isPoint ? network.nodes[index].routine : network.links[index].routine;
    }
    /// Whether both are the same work, if perhaps on other days.
    [[nodiscard]] bool sameWorkAs(const WorkPlace& other) const {
        return std::tie(isPoint, index, side) == std::tie(other.isPoint, other.index, other.side);
    }
    [[nodiscard]] const std::string& id(const Network& network) const {
        return isPoint ? network.nodes[index].id : network.links[index].id;
    }
    [[nodiscard]] NodeIndex from(const Network& network) const { return isPoint ? index : network.links[index].from; }
    [[nodiscard]] NodeIndex to(const Network& network) const { return isPoint ? index : network.links[index].to; }
};

struct UnservedPlace {
    WorkPlace place;
    Phrase reason;
};

/// One for each type of vehicle.
using FleetRoads = std::vector<std::shared_ptr<const RoadModel>>;

[[nodiscard]] FleetRoads roadsOf(const Scenario& scenario);

/// Which of a network's tasks some vehicle of a fleet can serve.
struct ServableWork {
    std::vector<WorkPlace> served;
    std::vector<UnservedPlace> unserved;
    double totalDemand = 0;
    /// What any of them may drive.
    RoadAccess access;
    /// The network's own, and then those on what is closed to the vehicle.
    std::vector<Phrase> warnings;
    std::vector<Remark> remarks;
};

/// Throws InputError for a task that is larger than the vehicle, for an unloading site that vehicles cannot reach and
/// leave, and for a network beyond the limits.
[[nodiscard]] ServableWork findServableWork(const Scenario& scenario, const FleetRoads& roads);
[[nodiscard]] inline ServableWork findServableWork(const Scenario& scenario) {
    return findServableWork(scenario, roadsOf(scenario));
}

/// With a week, gives work that has several visits its tasks. Throws InputError for visits that do not fit the week.
[[nodiscard]] ServableWork withVisits(const Scenario& scenario, ServableWork found);
/// Whether vehicles of the type can drive to the site and away again, and may unload there. `task` is one that they
/// can serve.
[[nodiscard]] bool canUnloadAt(const Scenario& scenario, const RoadModel& roads, SiteIndex site, Passage task);

/// Throws InputError if there is no depot, no capacity, no demands or nothing to serve.
void requirePlannable(const Scenario& scenario, const ServableWork& found);

} // namespace scarp
