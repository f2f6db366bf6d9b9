#pragma once

#include "engine/roads/network.h"

#include <set>
#include <unordered_map>

namespace scarp {

/// Links and nodes that are closed or opened together.
struct RoadParts {
    std::set<LinkIndex> links;
    std::set<NodeIndex> nodes;

    [[nodiscard]] bool empty() const { return links.empty() && nodes.empty(); }
};

/// Whether opening a link or a node would change anything, for some vehicle.
template <class Part> [[nodiscard]] bool isShut(const Part& part) {
    return part.closed || (!part.opened && !part.rules.empty());
}

/// The ids by which a planner names roads: a link's, its way's, or a node's. "way/" or "node/" may come first.
class RoadNames {
public:
    /// The network must outlive it.
    explicit RoadNames(const Network& network);

    /// All that has this id.
    [[nodiscard]] RoadParts find(const std::string& id) const;
    /// The fewest ids that name these parts beyond doubt. A link stands for its whole way.
    [[nodiscard]] std::vector<std::string> idsOf(const RoadParts& parts) const;

private:
    const Network& network_;
    std::unordered_map<std::string, std::set<LinkIndex>> links_;
    std::unordered_map<std::string, NodeIndex> nodes_;
};

/// The id of a link's way, or its own if it came from no map.
[[nodiscard]] inline const std::string& wayOf(const Link& link) {
    return link.sourceId.empty() ? link.id : link.sourceId;
}

/// Half way along it. The network must have geometry.
[[nodiscard]] Point middleOf(const Network& network, const Link& link);

/// The nodes that a planner may want to open or close: those with rules or a closure, and gates that stop nobody.
[[nodiscard]] std::vector<NodeIndex> barriersOf(const Network& network);

} // namespace scarp
