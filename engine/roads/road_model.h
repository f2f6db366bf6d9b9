#pragma once

#include "engine/roads/graph.h"
#include "engine/roads/terminals.h"

namespace scarp {

/// Where a drive or a service starts and ends in a RoadModel's graph.
struct Passage {
    Vertex entry = 0;
    Vertex exit = 0;
};

/// Gives an edge, which has the network's own cost, what it costs and takes for some vehicle. It may be empty.
using EdgeRates = std::function<void(Graph::Edge&)>;

/// A yard or an unloading site, with the shortest ways from its exit and to its entry.
struct Terminal {
    Passage passage;
    /// Both are empty for another type's yard, and for a depot that has not been placed.
    PathTree outward;
    PathTree inward;

    /// The dearer of the two ways.
    [[nodiscard]] Cost remoteness(Vertex vertex) const {
        return outward.distance.empty() ? 0 : std::max(outward.distance[vertex], inward.distance[vertex]);
    }
};

/// The graph that vehicles drive on: the plain roads, or expandTurns() of them if the network has turn rules.
///
/// Only its core is served: the part in which a vehicle can get from anywhere to anywhere, and to and from the depot.
/// Without a depot, the core is the largest such part.
class RoadModel {
public:
    RoadModel(const Network& network, const VehicleSize& size, const Terminals& terminals = {},
              const EdgeRates& rates = {});

    [[nodiscard]] const RoadAccess& access() const { return access_; }
    /// Whether the graph is that of expandTurns().
    [[nodiscard]] bool knowsTurns() const { return knowsTurns_; }

    [[nodiscard]] const Graph& graph() const { return graph_; }
    [[nodiscard]] bool symmetric() const { return symmetric_; }
    [[nodiscard]] const Terminals& places() const { return places_; }
    [[nodiscard]] const Terminal& terminal(SiteIndex site) const { return terminals_[places_.indexOf(site)]; }
    /// Empty if the step is illegal or outside the core.
    [[nodiscard]] const std::optional<Passage>& passage(Step step) const {
        return passages_[step.link][step.backward ? 1 : 0];
    }
    /// The vertices of the core at which a vehicle stands at this node: with turn rules, one for each way of arriving.
    [[nodiscard]] const std::vector<Vertex>& stopsAt(NodeIndex node) const { return stops_[node]; }

private:
    void findTerminals();
    [[nodiscard]] std::vector<bool> findCore() const;

    RoadAccess access_;
    bool knowsTurns_;
    Graph graph_;
    bool symmetric_;
    Terminals places_;
    std::vector<Terminal> terminals_;
    std::vector<std::array<std::optional<Passage>, 2>> passages_;
    std::vector<std::vector<Vertex>> stops_;
};

} // namespace scarp
