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
            std::vector<int> rankOf(graph.vertexCount());
            for (int tree = thread; tree < sizeOf(trees); tree += threads) {
                throwIfStopped(stop);
                grow(trees[tree], sweep, rankOf);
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
            for (int below = at; below < nodes_[at].end;) {
                TreeNode& node = nodes_[below];
                below = node.paths > 0 ? below + 1 : node.end;
                uncount(node, node.paths);
            }
        }
    }

private:
    /// A node is followed by all those below it, so that they are read in one pass.
    struct TreeNode {
        Vertex vertex = 0;
        int parent = -1;
        /// The place after the last node below it.
        int end = 0;
        /// The weight of the uncovered paths that end here or below.
        int paths = 0;
        int previousAtVertex = -1;
        bool counts = false;
    };

    struct Tree {
        Vertex root;
        int size;
        int weight;
        std::vector<TreeNode> nodes;
    };

    static void grow(Tree& tree, LocalSweep& sweep, std::vector<int>& rankOf) {
        struct Reached {
            Vertex vertex;
            int parent;
            int size = 1;
            int place = 0;
        };
        std::vector<Reached> reached;
        sweep.run({tree.root}, [&](Vertex vertex, Weight) {
            const Graph::Edge* arrival = sweep.arrival(vertex);
            rankOf[vertex] = sizeOf(reached);
            reached.push_back({vertex, arrival != nullptr ? rankOf[arrival->from] : -1});
            return sizeOf(reached) <= tree.size ? LocalSweep::Next::expand : LocalSweep::Next::finish;
        });
        for (int rank = sizeOf(reached) - 1; rank > 0; --rank) {
            reached[reached[rank].parent].size += reached[rank].size;
        }
        tree.nodes.resize(reached.size());
        for (int rank = 0; rank < sizeOf(reached); ++rank) {
            Reached& own = reached[rank];
            const int parent = own.parent < 0 ? -1 : reached[own.parent].place;
            // Until all its children are placed, a node's end is the place of the next one.
            own.place = parent < 0 ? 0 : std::exchange(tree.nodes[parent].end, tree.nodes[parent].end + own.size);
            tree.nodes[own.place] = {own.vertex, parent, own.place + 1, own.size * tree.weight};
            // Near its root a tree has most of its paths on a few streets, which says little about those streets.
            tree.nodes[own.place].counts = rank > tree.size / 64;
        }
    }

    void add(Tree& tree) {
        const int first = sizeOf(nodes_);
        for (TreeNode node : std::exchange(tree.nodes, {})) {
            node.parent += node.parent < 0 ? 0 : first;
            node.end += first;
            node.previousAtVertex = std::exchange(lastAt_[node.vertex], sizeOf(nodes_));
            pathsThrough_[node.vertex] += node.counts ? node.paths : 0;
            nodes_.push_back(node);
        }
    }

    void uncount(TreeNode& node, int paths) {
        node.paths -= paths;
        pathsThrough_[node.vertex] -= node.counts ? paths : 0;
    }

    std::vector<Cost> pathsThrough_;
    std::vector<int> lastAt_;
    std::vector<TreeNode> nodes_;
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
