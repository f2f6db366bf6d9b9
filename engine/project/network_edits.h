#pragma once

#include "engine/model/fleet/fleet.h"
#include "engine/roads/closures.h"

namespace scarp {

/// Whatever is empty stays as it was read.
struct StreetEdit {
    std::optional<double> demand;
    std::optional<bool> served;
    std::optional<bool> bothSides;
    std::optional<bool> closed;
    std::optional<Direction> direction;
    /// Its rules do not apply.
    std::optional<bool> opened;
    /// As in a Service.
    std::optional<double> rightShare;
    std::optional<std::string> priority;
    std::optional<Routine> routine;

    bool operator==(const StreetEdit&) const = default;
    /// Takes over whatever the later edit sets.
    void add(const StreetEdit& later);
};

/// The state of a barrier, a junction or a point, in place of the one that was read.
struct NodeEdit {
    bool closed = false;
    bool opened = false;
    /// False drops a point's work.
    bool served = true;
    std::optional<double> demand;
    std::optional<Routine> routine;

    bool operator==(const NodeEdit&) const = default;
};

/// In place of the one that was read; null for none.
struct BackdropEdit {
    std::shared_ptr<const Backdrop> backdrop;

    /// By what they show.
    bool operator==(const BackdropEdit& other) const;
};
/// What a planner changed. Nodes and links keep their indices.
struct NetworkEdits {
    std::map<LinkIndex, StreetEdit> streets;
    std::optional<Fleet> fleet;
    std::map<NodeIndex, NodeEdit> nodes;
    std::optional<BackdropEdit> backdrop;

    bool operator==(const NetworkEdits&) const = default;
};

/// A street that is newly served, and has no demand yet, gets the network's mean demand and service cost for its
/// length.
[[nodiscard]] Scenario edited(const Scenario& base, const NetworkEdits& edits);

/// Adds the edits by which `changed` differs from edited() in its streets and nodes. Both have the same links.
void adoptChanges(const Scenario& base, const Scenario& changed, NetworkEdits& edits);

/// Adds the edits that close these parts of the network, or that open them and lift their rules.
void setClosed(const Network& network, const RoadParts& parts, bool closed, NetworkEdits& edits);

} // namespace scarp
