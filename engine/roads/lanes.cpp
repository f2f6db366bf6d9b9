#include "engine/roads/lanes.h"

namespace scarp {
namespace {

std::vector<Lanes::Spot> spotsOf(const Graph& graph, bool join) {
    std::vector<int> waysIn(graph.vertexCount());
    for (const Graph::Edge& edge : graph.edges()) {
        ++waysIn[edge.to];
    }
    std::vector<Lanes::Spot> spots(graph.vertexCount() + 1, {-1});
    Vertex count = 0;
    for (Vertex vertex = 0; vertex < graph.vertexCount(); ++vertex) {
        if (spots[vertex].vertex >= 0) {
            continue;
        }
        spots[vertex].vertex = count++;
        const std::span<const Graph::Edge> onward = graph.edgesFrom(vertex);
        if (join && onward.size() == 1 && waysIn[onward[0].to] == 1 && spots[onward[0].to].vertex < 0) {
            spots[onward[0].to] = spots[vertex];
            spots[vertex].atStart = true;
            spots[vertex].ahead = {onward[0].cost, onward[0].seconds};
        }
    }
    spots.back().vertex = count;
    return spots;
}

Graph joined(const Graph& graph, const std::vector<Lanes::Spot>& spots) {
    std::vector<Graph::Edge> edges;
    for (const Graph::Edge& edge : graph.edges()) {
        if (!spots[edge.from].atStart) {
            const Lanes::Spot& to = spots[edge.to];
            edges.push_back({spots[edge.from].vertex, to.vertex, edge.cost + static_cast<Distance>(to.ahead.cost()),
                             kNoStep, edge.intrusions + (to.atStart ? graph.edgesFrom(edge.to).front().intrusions : 0),
                             edge.seconds + to.ahead.seconds});
        }
    }
    return {spots.back().vertex, std::move(edges)};
}

} // namespace

Lanes::Lanes(const Graph& whole, bool join) : spots_(spotsOf(whole, join)), graph_(joined(whole, spots_)) {}

} // namespace scarp
