#include "engine/roads/graph.h"

#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/dijkstra_shortest_paths_no_color_map.hpp>
#include <boost/graph/strong_components.hpp>

#include <numeric>

namespace scarp {
namespace {

using BoostGraph =
    boost::compressed_sparse_row_graph<boost::directedS, boost::no_property, Weight, boost::no_property, unsigned>;

BoostGraph forBoost(const Graph& graph) {
    std::vector<std::pair<unsigned, unsigned>> ends;
    std::vector<Weight> costs;
    for (const Graph::Edge& edge : graph.edges()) {
        ends.emplace_back(edge.from, edge.to);
        costs.push_back(edge.weight());
    }
    return {boost::edges_are_sorted, ends.begin(), ends.end(), costs.begin(),
            static_cast<unsigned>(graph.vertexCount())};
}

/// Without `access`, no edge is an intrusion.
template <class Allows> Graph roadGraph(const Network& network, Allows allows, const RoadAccess* access = nullptr) {
    std::vector<Graph::Edge> edges;
    for (LinkIndex index = 0; index < sizeOf(network.links); ++index) {
        const Link& link = network.links[index];
        if (allows(Step{index, false})) {
            edges.push_back({link.from, link.to, link.travelCost, {index, false, false}});
        }
        if (allows(Step{index, true})) {
            edges.push_back({link.to, link.from, link.travelCost, {index, true, false}});
        }
    }
    for (Graph::Edge& edge : edges) {
        edge.intrusions = access != nullptr ? access->intrusions(edge.step) : 0;
    }
    return {sizeOf(network.nodes), std::move(edges)};
}

} // namespace

Graph::Graph(int vertexCount, std::vector<Edge> edges) : edges_(std::move(edges)), firstEdge_(vertexCount + 1) {
    std::ranges::stable_sort(edges_, {}, &Edge::from);
    for (const Edge& edge : edges_) {
        ++firstEdge_[edge.from + 1];
    }
    std::partial_sum(firstEdge_.begin(), firstEdge_.end(), firstEdge_.begin());
}

Graph Graph::ofRoads(const Network& network, const RoadAccess& access) {
    return roadGraph(
        network, [&](Step step) { return access.allows(step); }, &access);
}

Graph Graph::ofRoadsBothWays(const Network& network, const RoadAccess& access) {
    return roadGraph(network, [&](Step step) { return !access.bars(step.link); });
}

Graph Graph::ofAllLinks(const Network& network) {
    return roadGraph(network, [](Step) { return true; });
}

Graph Graph::reversed() const {
    std::vector<Edge> edges = edges_;
    for (Edge& edge : edges) {
        std::swap(edge.from, edge.to);
    }
    return {vertexCount(), std::move(edges)};
}

Graph Graph::repriced(const std::function<void(Edge&)>& change) const {
    Graph graph = *this;
    std::ranges::for_each(graph.edges_, change);
    return graph;
}

const Graph::Edge& Graph::edgeBetween(Vertex from, Vertex to) const {
    const std::span<const Edge> onward = edgesFrom(from);
    return *std::ranges::min_element(onward, [to](const Edge& one, const Edge& other) {
        return one.to == to && (other.to != to || one.weight() < other.weight());
    });
}
PathTree shortestPathTree(const Graph& graph, Vertex root) {
    const BoostGraph roads = forBoost(graph);
    std::vector<Weight> weights(graph.vertexCount());
    std::vector<unsigned> parent(graph.vertexCount());
    boost::dijkstra_shortest_paths_no_color_map(roads, root,
                                                boost::weight_map(get(boost::edge_bundle, roads))
                                                    .distance_map(weights.data())
                                                    .distance_combine(std::plus<>())
                                                    .predecessor_map(parent.data())
                                                    .distance_inf(Weight{kUnreachable}));
    std::vector<Cost> distance(weights.size());
    std::ranges::transform(weights, distance.begin(),
                           [](Weight each) { return each.rank == kUnreachable ? kUnreachable : each.cost(); });
    return {std::move(distance), {parent.begin(), parent.end()}};
}

std::vector<int> strongComponents(const Graph& graph) {
    std::vector<int> component(graph.vertexCount());
    const BoostGraph roads = forBoost(graph);
    boost::strong_components(roads,
                             boost::make_iterator_property_map(component.begin(), get(boost::vertex_index, roads)));
    return component;
}

void LocalSweep::reset() {
    for (const Vertex vertex : reached_) {
        distance_[vertex] = {kUnreachable};
    }
    reached_.clear();
    queue_.clear();
}

} // namespace scarp
