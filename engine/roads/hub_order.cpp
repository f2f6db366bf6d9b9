#include "engine/roads/hub_order.h"

#include "engine/support/parallel.h"
#include "engine/support/random.h"

#include <numeric>
#include <queue>

namespace scarp {
namespace {

constexpr int kFewestVerticesToShare = 2000;
/// A sample of the shortest paths that no hub lies on yet, as trees.
///
/// Whole trees rank the main roads, but say little about side streets. So each further level has three times as
/// many trees of a quarter of the size, whose paths count a quarter as much.
class PathSample {
public:
    PathSample(const Graph& graph, const std::stop_token& stop)
        : pathsThrough_(graph.vertexCount()), lastAt_(graph.vertexCount(), -1) {
        Random random(1);
        std::vector<Tree> trees;
        int count = std::clamp(600'000 / graph.vertexCount(), 6, 24);
        for (int size = graph.vertexCount(), weight = 1 << 10; size > 40 && weight > 0;
             size /= 4, count *= 3, weight /= 4) {
            for (int tree = 0; tree < count; ++tree) {
                trees.push_back({random.below(graph.vertexCount()), size, weight});
            }
        }
        const int threads = graph.vertexCount() < kFewestVerticesToShare ? 1 : resolveThreads(0);
        parallelFor(threads, threads, [&](int thread) {
            LocalSweep sweep(graph);
            std::vector<int> placeOf(graph.vertexCount());
            for (int tree = thread; tree < sizeOf(trees); tree += threads) {
                throwIfStopped(stop);
                grow(trees[tree], sweep, placeOf);
            }
        });
        nodes_.reserve(std::accumulate(trees.begin(), trees.end(), std::size_t(),
                                       [](std::size_t sum, const Tree& tree) { return sum + tree.nodes.size(); }));
        std::ranges::for_each(trees, [this](Tree& tree) { add(tree); });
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

    struct Tree {
        Vertex root;
        int size;
        int weight;
        /// Each with the place of its parent, which comes before it.
        std::vector<std::pair<Vertex, int>> nodes;
    };

    static void grow(Tree& tree, LocalSweep& sweep, std::vector<int>& placeOf) {
        sweep.run({tree.root}, [&](Vertex vertex, Cost) {
            const Graph::Edge* arrival = sweep.arrival(vertex);
            placeOf[vertex] = sizeOf(tree.nodes);
            tree.nodes.emplace_back(vertex, arrival != nullptr ? placeOf[arrival->from] : -1);
            return sizeOf(tree.nodes) <= tree.size ? LocalSweep::Next::expand : LocalSweep::Next::finish;
        });
    }

    void add(Tree& tree) {
        const int first = sizeOf(nodes_);
        for (const auto& [vertex, parent] : std::exchange(tree.nodes, {})) {
            const int previous = std::exchange(lastAt_[vertex], sizeOf(nodes_));
            nodes_.push_back({vertex, parent < 0 ? -1 : first + parent, previous, tree.weight});
        }
        for (int index = sizeOf(nodes_) - 1; index > first; --index) {
            TreeNode& node = nodes_[index];
            // Near its root a tree has most of its paths on a few streets, which says little about those streets.
            node.counts = index - first > tree.size / 64;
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
