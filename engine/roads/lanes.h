#pragma once

#include "engine/roads/graph.h"

namespace scarp {

/// A graph with each lane as one vertex, which halves a graph of turns. A lane is an edge that is the only way on from
/// its start and the only way to its end.
class Lanes {
public:
    /// Where a vertex of the whole graph lies.
    struct Spot {
        /// A lane's vertex stands for its end.
        Vertex vertex = 0;
        bool atStart = false;
        /// To the end of its lane.
        Weight ahead;
    };

    /// Without `join`, the graph stays as it is.
    Lanes(const Graph& whole, bool join);

    [[nodiscard]] const Graph& graph() const { return graph_; }
    /// One past the last vertex of either graph is one past the last of the other.
    [[nodiscard]] const Spot& spot(Vertex vertex) const { return spots_[vertex]; }

private:
    std::vector<Spot> spots_;
    Graph graph_;
};

} // namespace scarp
