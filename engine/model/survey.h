#pragma once

#include "engine/model/fleet.h"
#include "engine/roads/road_model.h"
#include "engine/support/named.h"

namespace scarp {

/// Of a street, as seen from its `from` towards its `to`, or of a vehicle.
enum class Side { both, right, left };
inline constexpr std::array<Named<Side>, 3> kSideNames{
    {{Side::both, "both"}, {Side::right, "right"}, {Side::left, "left"}}};

/// The street or the point where a task is done.
struct Site {
    bool isPoint = false;
    /// A node's index for a point, otherwise a link's.
    int index = 0;
    /// Of the task's two arcs. They are the same where a street can be served in only one direction.
    std::array<bool, 2> backward{};
    std::array<Passage, 2> passages{};
    Side side = Side::both;

    /// For one side of a street, that side's share of its demand and of its variance. Where costs are times, the
    /// stops have become a part of the cost.
    [[nodiscard]] Service service(const Network& network) const;
    [[nodiscard]] const std::string& id(const Network& network) const {
        return isPoint ? network.nodes[index].id : network.links[index].id;
    }
    [[nodiscard]] NodeIndex from(const Network& network) const { return isPoint ? index : network.links[index].from; }
    [[nodiscard]] NodeIndex to(const Network& network) const { return isPoint ? index : network.links[index].to; }
};

struct UnservedSite {
    Site site;
    Phrase reason;
};

/// Which of a network's tasks a vehicle can serve.
struct Survey {
    std::vector<Site> served;
    std::vector<UnservedSite> unserved;
    double totalDemand = 0;
    RoadAccess access;
    /// The network's own, and then those on what is closed to the vehicle.
    std::vector<Phrase> warnings;
    std::vector<Remark> remarks;
};

/// Throws InputError for a task that is larger than the vehicle, for an unloading site that vehicles cannot reach and
/// leave, and for a network beyond the limits.
[[nodiscard]] Survey survey(const Scenario& scenario, const RoadModel& roads);
[[nodiscard]] inline Survey survey(const Scenario& scenario) {
    return survey(scenario, RoadModel(scenario.network, scenario.fleet.vehicle().size, scenario.fleet.terminals()));
}

/// Throws InputError if there is no depot, no capacity, no demands or nothing to serve.
void requirePlannable(const Scenario& scenario, const Survey& found);

} // namespace scarp
