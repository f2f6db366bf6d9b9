#pragma once

#include "engine/roads/network.h"

#include <span>

namespace scarp {

/// A rule that keeps a vehicle of this size out altogether: in both directions, and even for access. Null if it may go.
[[nodiscard]] const RoadRule* ruleAgainst(std::span<const RoadRule> rules, const VehicleSize& size);

/// What a vehicle of one size may drive.
class RoadAccess {
public:
    RoadAccess() = default;
    RoadAccess(const Network& network, const VehicleSize& size);

    /// Also allows all that the other vehicle may do.
    void widen(const RoadAccess& other);
    /// By the link's rules, its direction of traffic and the planner's closures.
    [[nodiscard]] bool allows(Step step) const { return links_[step.link].allowed[step.backward ? 1 : 0]; }
    /// Whether the link's rules keep the vehicle off it altogether. To that vehicle it is no road.
    [[nodiscard]] bool bars(LinkIndex link) const { return links_[link].barred; }
    [[nodiscard]] bool stopsAt(NodeIndex node) const { return barriers_[node]; }
    /// How often the step enters or leaves roads that are for access only. A way is chosen for the fewest of these
    /// first, and only then for its cost, so such roads are driven only where there is no other way.
    [[nodiscard]] int intrusions(Step step) const { return links_[step.link].intrusions[step.backward ? 1 : 0]; }
    /// Whether some rule treats the two directions of a link differently.
    [[nodiscard]] bool dependsOnDirection() const { return dependsOnDirection_; }
    /// Whether any node on a link that is not barred stops the vehicle.
    [[nodiscard]] bool meetsBarriers() const { return meetsBarriers_; }

private:
    struct LinkAccess {
        std::array<bool, 2> allowed;
        bool barred;
        std::array<bool, 2> forAccess;
        std::array<int, 2> intrusions;
    };

    [[nodiscard]] std::vector<bool> findGateways(const Network& network) const;
    void countIntrusions(const Network& network, const std::vector<bool>& gatesForAccess);

    std::vector<LinkAccess> links_;
    std::vector<bool> barriers_;
    bool meetsBarriers_ = false;
    bool dependsOnDirection_ = false;
};

/// The size of what is not barred to a vehicle.
struct RoadCounts {
    int nodes = 0;
    int links = 0;
    int oneWayLinks = 0;
    int turnRestrictions = 0;
    /// A two-way street counts once. Empty unless every link has a true length.
    std::optional<double> metres = 0;
};

[[nodiscard]] RoadCounts countRoads(const Network& network, const RoadAccess& access);

} // namespace scarp
