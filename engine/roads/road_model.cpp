#include "engine/roads/road_model.h"

#include "engine/roads/turn_graph.h"

namespace scarp {
namespace {

/// One side of a street is served in one direction only, so a trip with it costs something else when turned round.
bool hasFixedDirection(const Link& link) {
    return link.oneWay || (link.service && link.service->bothSides.value_or(false));
}

} // namespace

RoadModel::RoadModel(const Network& network, const VehicleSize& size, const Terminals& terminals,
                     const EdgeRates& rates)
    : access_(network, size), knowsTurns_(network.turns.any() || access_.meetsBarriers()),
      graph_(knowsTurns_ ? expandTurns(network, access_, terminals) : Graph::ofRoads(network, access_)),
      symmetric_(!knowsTurns_ && !access_.dependsOnDirection() &&
                 std::ranges::none_of(network.links, hasFixedDirection)),
      places_(terminals), passages_(network.links.size()), stops_(network.nodes.size()) {
    if (rates) {
        graph_ = graph_.repriced(rates);
    }
    findTerminals();
    const std::vector<bool> core = findCore();
    // The first lane of a step is the one without a history. A task is tied to one lane, so that the drives to and
    // from it agree on what came before.
    for (const Graph::Edge& edge : graph_.edges()) {
        if (edge.step.link != kNoStep.link && core[edge.from] && core[edge.to] && !passage(edge.step)) {
            passages_[edge.step.link][edge.step.backward ? 1 : 0] = {edge.from, edge.to};
            if (knowsTurns_) {
                stops_[network.endOf(edge.step)].push_back(edge.to);
            }
        }
    }
    for (NodeIndex node = 0; node < sizeOf(network.nodes) && !knowsTurns_; ++node) {
        if (core[node]) {
            stops_[node].push_back(node);
        }
    }
}

void RoadModel::findTerminals() {
    const std::vector<NodeIndex> nodes = places_.nodes();
    const Graph backwards = graph_.reversed();
    terminals_.resize(std::max(1, sizeOf(nodes)));
    for (int index = 0; index < sizeOf(nodes); ++index) {
        Terminal& terminal = terminals_[index];
        const Vertex exit = graph_.vertexCount() - 2 * (sizeOf(nodes) - index);
        terminal.passage = knowsTurns_ ? Passage{exit + 1, exit} : Passage{nodes[index], nodes[index]};
        if (index >= sizeOf(places_.yards) || index == yardOfSite(places_.home) || index == yardOfSite(places_.end)) {
            terminal.outward = shortestPathTree(graph_, terminal.passage.exit);
            terminal.inward = shortestPathTree(backwards, terminal.passage.entry);
        }
    }
}

std::vector<bool> RoadModel::findCore() const {
    const Terminal unplaced;
    const Terminal& depot = places_.yards.empty() ? unplaced : terminal(places_.home);
    const std::vector<int> component = strongComponents(graph_);
    std::vector<int> size(graph_.vertexCount());
    for (Vertex vertex = 0; vertex < graph_.vertexCount(); ++vertex) {
        size[component[vertex]] += depot.remoteness(vertex) != kUnreachable ? 1 : 0;
    }
    const auto largest = std::ranges::max_element(size) - size.begin();
    std::vector<bool> core(graph_.vertexCount());
    for (Vertex vertex = 0; vertex < graph_.vertexCount(); ++vertex) {
        core[vertex] = component[vertex] == largest && depot.remoteness(vertex) != kUnreachable;
    }
    return core;
}

} // namespace scarp
