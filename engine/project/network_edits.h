#pragma once

#include "engine/roads/network.h"
#include "engine/support/named.h"

namespace scarp {

/// As seen from the link's `from` towards its `to`.
enum class Direction { bothWays, forward, backward };
inline constexpr std::array<Named<Direction>, 3> kDirectionNames{
    {{Direction::bothWays, "both"}, {Direction::forward, "forward"}, {Direction::backward, "backward"}}};

[[nodiscard]] inline Direction directionOf(const Link& link) {
    return !link.oneWay ? Direction::bothWays : link.turned ? Direction::backward : Direction::forward;
}

/// Whatever is empty stays as it was read.
struct StreetEdit {
    std::optional<double> demand;
    std::optional<bool> served;
    std::optional<bool> bothSides;
    std::optional<bool> closed;
    std::optional<Direction> direction;

    bool operator==(const StreetEdit&) const = default;
    /// Takes over whatever the later edit sets.
    void add(const StreetEdit& later);
};

/// What a planner changed. Nodes and links keep their indices.
struct NetworkEdits {
    std::map<LinkIndex, StreetEdit> streets;
    std::optional<NodeIndex> depot;
    std::optional<double> capacity;
    std::optional<WorkingDay> day;

    bool operator==(const NetworkEdits&) const = default;
};

/// A street that is newly served, and has no demand yet, gets the network's mean demand and service cost for its
/// length.
[[nodiscard]] Network edited(const Network& base, const NetworkEdits& edits);

/// Adds the edits by which `changed` differs from edited() in its depot, capacity, working day and sides.
void adoptChanges(const Network& base, const Network& changed, NetworkEdits& edits);

} // namespace scarp
