#pragma once

#include "engine/model/work/servable_work.h"
#include "engine/roads/closures.h"

namespace scarp {

/// A link or a node that keeps the vehicle out.
struct Obstacle {
    bool isNode = false;
    int index = 0;

    bool operator==(const Obstacle&) const = default;
    bool operator<(const Obstacle& other) const {
        return std::pair(isNode, index) < std::pair(other.isNode, other.index);
    }
    /// Such as "blocked at node 7 (barrier=bollard)".
    [[nodiscard]] Phrase describe(const Scenario& scenario) const;
};

/// Work that lies together, and is left out for the same cause.
struct BlockedArea {
    /// The survey's unserved tasks, and those on streets that are barred to the vehicle.
    std::vector<WorkPlace> places;
    double demand = 0;
    /// Of its streets, by falling demand. Without any names, their ids.
    std::vector<std::string> names;
    /// The first on the way from the depot. There is none where opening does not help, as on an island.
    std::optional<Obstacle> obstacle;
    /// The obstacle in words, or else why its tasks are unserved.
    Phrase reason{"", {}};
    /// All that must be opened to drive there and back, and the ids that name it.
    RoadParts toOpen;
    std::vector<std::string> idsToOpen;
};

/// The tasks on the streets that are barred to the vehicle, which a survey leaves out.
[[nodiscard]] std::vector<WorkPlace> barredPlaces(const Network& network, const RoadAccess& access);

/// By falling demand. It takes a few searches of the roads, so it is made only for those who show it.
[[nodiscard]] std::vector<BlockedArea> blockedAreas(const Scenario& scenario, const ServableWork& found);

/// The survey's remarks, without those that only say of a street in one of the areas that it is closed.
[[nodiscard]] std::vector<Remark> remarksBeside(const std::vector<BlockedArea>& areas, const Network& network,
                                                const ServableWork& found);

} // namespace scarp
