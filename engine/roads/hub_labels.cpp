#include "engine/roads/hub_labels.h"

namespace scarp {
namespace {

/// Pairs remembered for each vertex. A junction of plain roads is the end of several tasks, and a lane's of one.
constexpr int kPairsAtJunction = 128;
constexpr int kPairsAtLane = 32;

/// Each vertex has an edge to each other, and two edges always weigh more than one.
bool isDirect(const Graph& graph) {
    std::vector<Vertex> reachedFrom(graph.vertexCount(), -1);
    return std::ssize(graph.edges()) == std::int64_t{graph.vertexCount()} * (graph.vertexCount() - 1) &&
           std::ranges::all_of(graph.edges(), [&](const Graph::Edge& edge) {
               return edge.intrusions == 1 && edge.from != edge.to &&
                      std::exchange(reachedFrom[edge.to], edge.from) != edge.from;
           });
}

} // namespace

HubLabels::HubLabels(const Graph& graph, bool symmetric, const std::stop_token& stop, const ShareDone& progress)
    : symmetric_(symmetric), nowhere_(graph.vertexCount()), lanes_(graph, !symmetric && !isDirect(graph)),
      memo_(nowhere_ + 1, 3 * lanes_.graph().vertexCount() < 2 * nowhere_ ? kPairsAtLane : kPairsAtJunction) {
    if (isDirect(graph)) {
        labels_ = Labelling<Distance>::ofDirectWays(graph);
    } else if (std::ranges::any_of(graph.edges(), [](const Graph::Edge& edge) { return edge.intrusions > 0; })) {
        labels_ = Labelling<Weight>(lanes_.graph(), symmetric, stop, progress);
    } else {
        labels_ = Labelling<Distance>(lanes_.graph(), symmetric, stop, progress);
    }
}

Distance HubLabels::betweenLanes(Vertex from, Vertex to) const {
    return std::visit([&](const auto& labels) { return labels.distance(from, to); }, labels_);
}

Distance HubLabels::wayRound(const Lanes::Spot& start) const {
    Weight least = kUnreachable;
    for (const Graph::Edge& edge : lanes_.graph().edgesFrom(start.vertex)) {
        const Weight rest =
            std::visit([&](const auto& labels) { return labels.weight(edge.to, start.vertex); }, labels_);
        least = costIn(rest) < kFar ? std::min(least, edge.weight() + rest) : least;
    }
    return static_cast<Distance>(std::min<Cost>(costIn(least) - start.ahead, kFar));
}

inline Distance HubLabels::exactly(const Lanes::Spot& from, const Lanes::Spot& to, Distance between) const {
    if (from.vertex == to.vertex && to.atStart && !from.atStart) [[unlikely]] {
        return wayRound(to);
    }
    return between >= kFar ? kFar : std::min(between + from.ahead - to.ahead, kFar);
}

Distance HubLabels::distance(Vertex from, Vertex to) const {
    const Lanes::Spot& start = lanes_.spot(from);
    const Lanes::Spot& end = lanes_.spot(to);
    return exactly(start, end, betweenLanes(start.vertex, end.vertex));
}

std::vector<Distance> HubLabels::table(std::span<const Vertex> sources, std::span<const Vertex> targets) const {
    const auto lanesOf = [this](std::span<const Vertex> vertices) {
        std::vector<Vertex> lanes(vertices.size());
        std::ranges::transform(vertices, lanes.begin(), [this](Vertex vertex) { return lanes_.spot(vertex).vertex; });
        return lanes;
    };
    std::vector<Distance> cells =
        std::visit([&](const auto& labels) { return labels.table(lanesOf(sources), lanesOf(targets)); }, labels_);
    auto cell = cells.begin();
    for (std::size_t row = 0; row < sources.size() && lanes_.graph().vertexCount() < nowhere_; ++row) {
        for (const Vertex target : targets) {
            *cell = exactly(lanes_.spot(sources[row]), lanes_.spot(target), *cell);
            ++cell;
        }
    }
    return cells;
}

} // namespace scarp
