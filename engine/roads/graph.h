#pragma once

#include "engine/roads/road_access.h"

#include <algorithm>
#include <functional>
#include <limits>
#include <span>

namespace scarp {

using Vertex = int;

/// The step of an edge that is a turn and not a drive.
inline constexpr Step kNoStep{-1};

inline constexpr int kCostBits = 44;
/// An edge's time is a whole number of these. They add up exactly, so that a way has one time however it is put
/// together.
inline constexpr float kTick = 1.0F / 256;

#pragma pack(push, 4) // A city's labels hold millions.
/// What shortest paths minimise: intrusions first (see RoadAccess), then the cost, and then the time.
struct Weight {
    /// The cost is in the low bits.
    Cost rank = 0;
    float seconds = 0;

    [[nodiscard]] constexpr Cost cost() const { return rank & ((Cost{1} << kCostBits) - 1); }
    constexpr Weight operator+(Weight other) const { return {rank + other.rank, seconds + other.seconds}; }
    constexpr bool operator==(Weight other) const { return rank == other.rank && seconds == other.seconds; }
    constexpr bool operator<(Weight other) const {
        return rank < other.rank || (rank == other.rank && seconds < other.seconds);
    }
};
#pragma pack(pop)

inline constexpr Cost kUnreachable = std::numeric_limits<Cost>::max();

/// A directed graph that a vehicle can drive.
class Graph {
public:
    struct Edge {
        Vertex from;
        Vertex to;
        Distance cost;
        Step step;
        int intrusions = 0;
        /// 0 unless the graph is timed.
        float seconds = 0;

        [[nodiscard]] Weight weight() const { return {(Cost{intrusions} << kCostBits) + cost, seconds}; }
        bool operator==(const Edge& other) const {
            return from == other.from && to == other.to && weight() == other.weight();
        }
    };

    Graph(int vertexCount, std::vector<Edge> edges);

    /// A vertex for each node, and an edge for each direction in which a link may be driven.
    [[nodiscard]] static Graph ofRoads(const Network& network, const RoadAccess& access);
    /// The same, as if no street were one-way or closed by the planner.
    [[nodiscard]] static Graph ofRoadsBothWays(const Network& network, const RoadAccess& access);
    /// Every link in both directions, whoever may drive it.
    [[nodiscard]] static Graph ofAllLinks(const Network& network);

    [[nodiscard]] Graph reversed() const;
    /// The same edges in the same order, with other costs or times.
    [[nodiscard]] Graph repriced(const std::function<void(Edge&)>& change) const;
    /// Of the edges from one vertex to the other, which must have one, the first of the lightest.
    [[nodiscard]] const Edge& edgeBetween(Vertex from, Vertex to) const;
    [[nodiscard]] int vertexCount() const { return sizeOf(firstEdge_) - 1; }
    [[nodiscard]] std::span<const Edge> edges() const { return edges_; }
    [[nodiscard]] std::span<const Edge> edgesFrom(Vertex vertex) const {
        return {edges_.data() + firstEdge_[vertex], edges_.data() + firstEdge_[vertex + 1]};
    }

private:
    std::vector<Edge> edges_;
    std::vector<int> firstEdge_;
};

struct PathTree {
    /// The cost of the lightest path, and kUnreachable where there is none.
    std::vector<Cost> distance;
    /// The root, and each vertex that it does not reach, is its own parent.
    std::vector<Vertex> parent;
};

[[nodiscard]] PathTree shortestPathTree(const Graph& graph, Vertex root);

/// Numbers the vertices so that two have the same number if each can be reached from the other.
[[nodiscard]] std::vector<int> strongComponents(const Graph& graph);

/// Dijkstra's algorithm for many short searches. Boost.Graph's cannot prune, and resets every vertex on each run.
class LocalSweep {
public:
    enum class Next { expand, prune, finish };

    explicit LocalSweep(const Graph& graph)
        : graph_(graph), distance_(graph.vertexCount(), {kUnreachable}), arrival_(graph.vertexCount()) {}

    /// Calls visit(vertex, weight) lightest first, and does what it answers.
    template <class Visit> void run(std::initializer_list<Vertex> sources, Visit visit) {
        reset();
        for (const Vertex source : sources) {
            reach(source, {}, nullptr);
        }
        while (!queue_.empty()) {
            std::ranges::pop_heap(queue_, Later());
            const auto [distance, vertex] = queue_.back();
            queue_.pop_back();
            const Next next = distance_[vertex] < distance ? Next::prune : visit(vertex, distance);
            if (next == Next::finish) {
                return;
            }
            if (next == Next::expand) {
                for (const Graph::Edge& edge : graph_.edgesFrom(vertex)) {
                    reach(edge.to, distance + edge.weight(), &edge);
                }
            }
        }
    }

    /// The edge by which the last run came to a vertex that it visited; null at a source.
    [[nodiscard]] const Graph::Edge* arrival(Vertex vertex) const { return arrival_[vertex]; }

private:
    struct Later {
        bool operator()(const std::pair<Weight, Vertex>& one, const std::pair<Weight, Vertex>& other) const {
            return one.first == other.first ? other.second < one.second : other.first < one.first;
        }
    };

    void reset();
    void reach(Vertex vertex, Weight distance, const Graph::Edge* by) {
        if (!(distance < distance_[vertex])) {
            return;
        }
        if (distance_[vertex].rank == kUnreachable) {
            reached_.push_back(vertex);
        }
        distance_[vertex] = distance;
        arrival_[vertex] = by;
        queue_.emplace_back(distance, vertex);
        std::ranges::push_heap(queue_, Later());
    }

    const Graph& graph_;
    std::vector<Weight> distance_;
    std::vector<const Graph::Edge*> arrival_;
    std::vector<Vertex> reached_;
    std::vector<std::pair<Weight, Vertex>> queue_;
};

} // namespace scarp
