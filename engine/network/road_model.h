#pragma once

#include "engine/network/graph.h"

namespace scarp {

/// Where a drive or a service starts and ends in a RoadModel's graph.
struct Passage {
    Vertex entry = 0;
    Vertex exit = 0;
};

/// The graph that vehicles drive on: the plain roads, or expandTurns() of them if the network has turn rules.
///
/// Only its core is served: the part in which a vehicle can get from anywhere to anywhere, and to and from the depot.
/// Without a depot, the core is the largest such part.
class RoadModel {
public:
    explicit RoadModel(const Network& network);

    [[nodiscard]] const Graph& graph() const { return graph_; }
    [[nodiscard]] bool symmetric() const { return symmetric_; }
    /// Trips start at its exit and end at its entry.
    [[nodiscard]] Passage depot() const { return depot_; }

    /// Empty if the step is illegal or outside the core.
    [[nodiscard]] const std::optional<Passage>& passage(Step step) const {
        return passages_[step.link][step.backward ? 1 : 0];
    }
    /// The vertices of the core at which a vehicle stands at this node: with turn rules, one for each way of arriving.
    [[nodiscard]] const std::vector<Vertex>& stopsAt(NodeIndex node) const { return stops_[node]; }
    /// The dearer of the ways from and to the depot; 0 without a depot.
    [[nodiscard]] Cost remoteness(Vertex vertex) const {
        return outward_.distance.empty() ? 0 : std::max(outward_.distance[vertex], homeward_.distance[vertex]);
    }
    /// On a shortest way from the depot, and to it.
    [[nodiscard]] Vertex previousFromDepot(Vertex vertex) const { return outward_.parent[vertex]; }
    [[nodiscard]] Vertex nextTowardsDepot(Vertex vertex) const { return homeward_.parent[vertex]; }

private:
    [[nodiscard]] std::vector<bool> findCore() const;

    Graph graph_;
    bool symmetric_;
    Passage depot_;
    PathTree outward_;
    PathTree homeward_;
    std::vector<std::array<std::optional<Passage>, 2>> passages_;
    std::vector<std::vector<Vertex>> stops_;
};

} // namespace scarp
