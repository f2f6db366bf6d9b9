#include "engine/network/hub_labels.h"

#include "engine/network/limits.h"
#include "engine/support/parallel.h"
#include "engine/support/random.h"

#include <numeric>
#include <queue>

namespace scarp {
namespace {

constexpr Distance kFar = 2 * limits::kDistance + 1;

/// The shortest paths from one root that no chosen hub lies on yet.
class UncoveredPaths {
public:
    UncoveredPaths(const Graph& graph, Vertex root, std::vector<Cost>& pathsThrough)
        : graph_(graph), parent_(shortestPathTree(graph, root).parent), below_(parent_.size()) {
        std::vector<Vertex> order{root};
        below_[root] = 1;
        for (std::size_t next = 0; next < order.size(); ++next) {
            for (const Graph::Edge& edge : graph.edgesFrom(order[next])) {
                if (parent_[edge.to] == edge.from && below_[edge.to] == 0) {
                    below_[edge.to] = 1;
                    order.push_back(edge.to);
                }
            }
        }
        for (int index = sizeOf(order) - 1; index > 0; --index) {
            below_[parent_[order[index]]] += below_[order[index]];
            pathsThrough[order[index]] += below_[order[index]];
        }
    }

    void cover(Vertex hub, std::vector<Cost>& pathsThrough) {
        const int covered = below_[hub];
        if (covered == 0 || parent_[hub] == hub) {
            return;
        }
        for (Vertex above = parent_[hub]; parent_[above] != above; above = parent_[above]) {
            below_[above] -= covered;
            pathsThrough[above] -= covered;
        }
        for (std::vector<Vertex> open{hub}; !open.empty();) {
            const Vertex vertex = open.back();
            open.pop_back();
            pathsThrough[vertex] -= std::exchange(below_[vertex], 0);
            for (const Graph::Edge& edge : graph_.edgesFrom(vertex)) {
                if (parent_[edge.to] == vertex && below_[edge.to] > 0) {
                    open.push_back(edge.to);
                }
            }
        }
    }

private:
    const Graph& graph_;
    std::vector<Vertex> parent_;
    std::vector<int> below_;
};

/// Labels stay short when the vertices that cover the most paths come first. A sample of paths tells which.
std::vector<Vertex> byImportance(const Graph& graph, const std::stop_token& stop) {
    const int count = graph.vertexCount();
    const int samples = std::clamp(count / 50, 4, 48);
    Random random(1);
    std::vector<Cost> pathsThrough(count);
    std::vector<UncoveredPaths> trees;
    for (int sample = 0; sample < samples; ++sample) {
        throwIfStopped(stop);
        trees.emplace_back(graph, random.below(count), pathsThrough);
    }
    // Ties are broken at random: taking a long chain from one end would give labels of linear length.
    using Rank = std::tuple<Cost, std::size_t, std::uint64_t, Vertex>;
    std::priority_queue<Rank> queue;
    for (Vertex vertex = 0; vertex < count; ++vertex) {
        queue.emplace(pathsThrough[vertex], graph.edgesFrom(vertex).size(), random(), vertex);
    }
    std::vector<Vertex> order;
    while (!queue.empty()) {
        throwIfStopped(stop);
        const auto [paths, degree, tie, vertex] = queue.top();
        queue.pop();
        if (paths != pathsThrough[vertex]) {
            queue.emplace(pathsThrough[vertex], degree, tie, vertex);
            continue;
        }
        order.push_back(vertex);
        for (UncoveredPaths& tree : trees) {
            tree.cover(vertex, pathsThrough);
        }
    }
    return order;
}

} // namespace

HubLabels::HubLabels(const Graph& graph, bool symmetric, const std::stop_token& stop)
    : outward_(graph.vertexCount()), inward_(symmetric ? 0 : graph.vertexCount()) {
    const Graph reversed = graph.reversed();
    LocalSweep forward(graph);
    LocalSweep backward(reversed);
    std::vector<Distance> viaHub(graph.vertexCount(), kFar);
    int hub = 0;
    for (const Vertex vertex : byImportance(graph, stop)) {
        throwIfStopped(stop);
        spread(backward, vertex, hub, inward()[vertex], outward_, viaHub);
        if (!symmetric) {
            spread(forward, vertex, hub, outward_[vertex], inward_, viaHub);
        }
        ++hub;
    }
}

void HubLabels::spread(LocalSweep& sweep, Vertex vertex, int hub, const std::vector<Entry>& own, Labels& labels,
                       std::vector<Distance>& viaHub) {
    for (const Entry& entry : own) {
        viaHub[entry.hub] = entry.distance;
    }
    sweep.run({vertex}, [&](Vertex reached, Cost distance) {
        const auto covers = [&](const Entry& entry) { return viaHub[entry.hub] + entry.distance <= distance; };
        if (distance >= kFar || std::ranges::any_of(labels[reached], covers)) {
            return LocalSweep::Next::prune;
        }
        labels[reached].push_back({hub, static_cast<Distance>(distance)});
        return LocalSweep::Next::expand;
    });
    for (const Entry& entry : own) {
        viaHub[entry.hub] = kFar;
    }
}

Distance HubLabels::distance(Vertex from, Vertex to) const {
    const std::vector<Entry>& out = outward_[from];
    const std::vector<Entry>& in = inward()[to];
    Distance best = from == to ? 0 : kFar;
    for (std::size_t i = 0, j = 0; best > 0 && i < out.size() && j < in.size();) {
        const int order = out[i].hub - in[j].hub;
        if (order == 0) {
            best = std::min(best, out[i].distance + in[j].distance);
        }
        i += order <= 0 ? 1 : 0;
        j += order >= 0 ? 1 : 0;
    }
    return best;
}

std::vector<Distance> HubLabels::table(std::span<const Vertex> sources, std::span<const Vertex> targets) const {
    const int width = sizeOf(targets);
    std::vector<std::vector<std::pair<int, Distance>>> columnsAt(outward_.size());
    for (int column = 0; column < width; ++column) {
        for (const Entry& entry : inward()[targets[column]]) {
            columnsAt[entry.hub].emplace_back(column, entry.distance);
        }
    }
    // A hub that many targets list gets a whole row, because the compiler vectorises the loop over it.
    std::vector<std::vector<Distance>> rowAt(outward_.size());
    for (std::size_t hub = 0; hub < columnsAt.size(); ++hub) {
        if (sizeOf(columnsAt[hub]) * 5 > width) {
            rowAt[hub].assign(width, kFar);
            for (const auto& [column, distance] : std::exchange(columnsAt[hub], {})) {
                rowAt[hub][column] = distance;
            }
        }
    }
    std::vector<Distance> cells(sources.size() * targets.size(), kFar);
    Distance* row = cells.data();
    for (const Vertex source : sources) {
        for (const Entry entry : outward_[source]) {
            const std::span<const Distance> onward = rowAt[entry.hub];
            for (std::size_t column = 0; column < onward.size(); ++column) {
                row[column] = std::min(row[column], entry.distance + onward[column]);
            }
            for (const auto& [column, distance] : columnsAt[entry.hub]) {
                row[column] = std::min(row[column], entry.distance + distance);
            }
        }
        row += width;
    }
    return cells;
}

} // namespace scarp
