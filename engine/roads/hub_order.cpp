#include "engine/roads/hub_order.h"

#include "engine/support/parallel.h"
#include "engine/support/random.h"

#include <queue>

namespace scarp {
namespace {

/// A sample of the shortest paths that no hub lies on yet, as trees.
///
/// Whole trees rank the main roads, but say little about side streets. So each further level has four times as
/// many trees of a quarter of the size, whose paths count a quarter as much.
class PathSample {
public:
    PathSample(const Graph& graph, const std::stop_token& stop)
        : pathsThrough_(graph.vertexCount()), lastAt_(graph.vertexCount(), -1), sweep_(graph) {
        Random random(1);
        int trees = std::clamp(400'000 / graph.vertexCount(), 6, 16);
        for (int size = graph.vertexCount(), weight = 1 << 10; size > 40 && weight > 0;
             size /= 4, trees *= 4, weight /= 4) {
            for (int tree = 0; tree < trees; ++tree) {
                throwIfStopped(stop);
                addTree(random.below(graph.vertexCount()), size, weight);
            }
        }
    }

    [[nodiscard]] Cost pathsThrough(Vertex vertex) const { return pathsThrough_[vertex]; }

    void cover(Vertex hub) {
        for (int at = lastAt_[hub]; at >= 0; at = nodes_[at].previousAtVertex) {
            const int covered = nodes_[at].paths;
            for (int above = nodes_[at].parent; covered > 0 && above >= 0; above = nodes_[above].parent) {
                uncount(nodes_[above], covered);
            }
            for (open_.assign(covered > 0 ? 1 : 0, at); !open_.empty();) {
                TreeNode& node = nodes_[open_.back()];
                open_.pop_back();
                uncount(node, node.paths);
                for (int child = node.firstChild; child >= 0; child = nodes_[child].nextSibling) {
                    if (nodes_[child].paths > 0) {
                        open_.push_back(child);
                    }
                }
            }
        }
    }

private:
    struct TreeNode {
        Vertex vertex;
        int parent;
        int previousAtVertex;
        /// The weight of the uncovered paths that end here or below.
        int paths;
        bool counts = false;
        int firstChild = -1;
        int nextSibling = -1;
    };

    void addTree(Vertex root, int size, int weight) {
        const int first = sizeOf(nodes_);
        sweep_.run({root}, [&](Vertex vertex, Cost) {
            const Graph::Edge* arrival = sweep_.arrival(vertex);
            const int index = sizeOf(nodes_);
            nodes_.push_back({vertex, arrival != nullptr ? lastAt_[arrival->from] : -1, lastAt_[vertex], weight});
            lastAt_[vertex] = index;
            return index - first < size ? LocalSweep::Next::expand : LocalSweep::Next::finish;
        });
        for (int index = sizeOf(nodes_) - 1; index > first; --index) {
            TreeNode& node = nodes_[index];
            // Near its root a tree has most of its paths on a few streets, which says little about those streets.
            node.counts = index - first > size / 64;
            pathsThrough_[node.vertex] += node.counts ? node.paths : 0;
            nodes_[node.parent].paths += node.paths;
            node.nextSibling = std::exchange(nodes_[node.parent].firstChild, index);
        }
    }

    void uncount(TreeNode& node, int paths) {
        node.paths -= paths;
        pathsThrough_[node.vertex] -= node.counts ? paths : 0;
    }

    std::vector<Cost> pathsThrough_;
    std::vector<int> lastAt_;
    std::vector<TreeNode> nodes_;
    std::vector<int> open_;
    LocalSweep sweep_;
};

} // namespace

std::vector<Vertex> hubOrder(const Graph& graph, const std::stop_token& stop) {
    PathSample sample(graph, stop);
    // Ties are broken at random: taking a long chain from one end would give labels of linear length.
    Random random(2);
    std::priority_queue<std::tuple<Cost, std::size_t, std::uint64_t, Vertex>> queue;
    for (Vertex vertex = 0; vertex < graph.vertexCount(); ++vertex) {
        queue.emplace(sample.pathsThrough(vertex), graph.edgesFrom(vertex).size(), random(), vertex);
    }
    std::vector<Vertex> order;
    while (!queue.empty()) {
        throwIfStopped(stop);
        const auto [paths, degree, tie, vertex] = queue.top();
        queue.pop();
        if (paths == sample.pathsThrough(vertex)) {
            order.push_back(vertex);
            sample.cover(vertex);
        } else {
            queue.emplace(sample.pathsThrough(vertex), degree, tie, vertex);
        }
    }
    return order;
}

} // namespace scarp
