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
    if (std::ranges::any_of(graph.edges(), [](const Graph::Edge& edge) { return edge.seconds > 0; })) {
        times_.emplace(nowhere_ + 1, kPairsAtLane);
    }
    if (isDirect(graph) && timed()) {
        labels_ = Labelling<TimedCost>::ofDirectWays(graph);
    } else if (isDirect(graph)) {
        labels_ = Labelling<Distance>::ofDirectWays(graph);
    } else if (std::ranges::any_of(graph.edges(), [](const Graph::Edge& edge) { return edge.intrusions > 0; })) {
        labels_ = Labelling<Weight>(lanes_.graph(), symmetric, stop, progress);
    } else if (timed()) {
        labels_ = Labelling<TimedCost>(lanes_.graph(), symmetric, stop, progress);
    } else {
        labels_ = Labelling<Distance>(lanes_.graph(), symmetric, stop, progress);
    }
}

Weight HubLabels::betweenLanes(Vertex from, Vertex to) const {
    return std::visit([&](const auto& labels) { return labels.weight(from, to); }, labels_);
}

Weight HubLabels::wayRound(Vertex lane) const {
    Weight least{kUnreachable};
    for (const Graph::Edge& edge : lanes_.graph().edgesFrom(lane)) {
        const Weight rest = betweenLanes(edge.to, lane);
        least = rest.cost() < kFar ? std::min(least, edge.weight() + rest) : least;
    }
    return least;
}

inline Travel HubLabels::exactly(const Lanes::Spot& from, const Lanes::Spot& to, Weight between) const {
    if (from.vertex == to.vertex && to.atStart && !from.atStart) [[unlikely]] {
        between = wayRound(to.vertex);
    }
    const Cost cost = between.cost() + from.ahead.rank - to.ahead.rank;
    return std::max(between.cost(), cost) >= kFar
               ? Travel{kFar}
               : Travel{static_cast<Distance>(cost), between.seconds + from.ahead.seconds - to.ahead.seconds};
}

Travel HubLabels::way(Vertex from, Vertex to) const {
    const Lanes::Spot& start = lanes_.spot(from);
    const Lanes::Spot& end = lanes_.spot(to);
    return exactly(start, end, betweenLanes(start.vertex, end.vertex));
}

Distance HubLabels::distanceToRemember(Vertex from, Vertex to) const {
    const Travel found = way(from, to);
    if (times_) {
        std::ignore = times_->get(from, to, [&] { return std::bit_cast<std::int32_t>(found.seconds); });
    }
    return found.cost;
}

std::vector<Distance> HubLabels::table(std::span<const Vertex> sources, std::span<const Vertex> targets,
                                       std::vector<float>* seconds) const {
    const auto lanesOf = [this](std::span<const Vertex> vertices) {
        std::vector<Vertex> lanes(vertices.size());
        std::ranges::transform(vertices, lanes.begin(), [this](Vertex vertex) { return lanes_.spot(vertex).vertex; });
        return lanes;
    };
    std::vector<Distance> cells;
    cells.reserve(sources.size() * targets.size());
    const auto take = [&, source = sources.begin()]<class Length>(std::span<const Length> row) mutable {
        const Lanes::Spot& start = lanes_.spot(*source++);
        if constexpr (std::is_same_v<Length, Distance>) {
            if (lanes_.graph().vertexCount() == nowhere_) {
                cells.insert(cells.end(), row.begin(), row.end());
                return;
            }
        }
        for (std::size_t column = 0; column < row.size(); ++column) {
            const Travel found = exactly(start, lanes_.spot(targets[column]), weightOf(row[column]));
            cells.push_back(found.cost);
            if (seconds != nullptr) {
                seconds->push_back(found.seconds);
            }
        }
    };
    std::visit([&](const auto& labels) { labels.table(lanesOf(sources), lanesOf(targets), take); }, labels_);
    return cells;
}

} // namespace scarp
