#pragma once

#include "engine/model/fleet.h"

namespace scarp {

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
    std::optional<Fleet> fleet;

    bool operator==(const NetworkEdits&) const = default;
};

/// A street that is newly served, and has no demand yet, gets the network's mean demand and service cost for its
/// length.
[[nodiscard]] Scenario edited(const Scenario& base, const NetworkEdits& edits);

/// Adds the edits by which `changed` differs from edited() in its streets.
void adoptChanges(const Scenario& base, const Scenario& changed, NetworkEdits& edits);

} // namespace scarp
