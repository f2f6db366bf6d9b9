#include "engine/roads/hub_labels.h"

#include "engine/roads/hub_order.h"
#include "engine/support/limits.h"
#include "engine/support/parallel.h"

#include <cmath>

namespace scarp {
namespace {

constexpr Distance kFar = HubLabels::kFar;
/// Longer than any path that is kept, and two of them can be added.
template <class Length> constexpr Length kNoPath = kFar;
template <> constexpr Weight kNoPath<Weight> = (Weight{1} << 61) + kFar;

/// Each vertex has an edge to each other, and two edges always weigh more than one.
bool isDirect(const Graph& graph) {
    std::vector<Vertex> reachedFrom(graph.vertexCount(), -1);
    return std::ssize(graph.edges()) == std::int64_t{graph.vertexCount()} * (graph.vertexCount() - 1) &&
           std::ranges::all_of(graph.edges(), [&](const Graph::Edge& edge) {
               return edge.intrusions == 1 && edge.from != edge.to &&
                      std::exchange(reachedFrom[edge.to], edge.from) != edge.from;
           });
}
Distance distanceIn(Distance length) {
    return length;
}

Distance distanceIn(Weight length) {
    return static_cast<Distance>(std::min<Cost>(costIn(length), kFar));
}

} // namespace

/// Adds hubs to the labels of one direction.
template <class Length> class HubLabels::Labels<Length>::Builder {
public:
    /// `opposite` is `graph` reversed.
    Builder(const Graph& graph, const Graph& opposite, Lists& labels)
        : sweep_(graph), opposite_(opposite), labels_(labels), viaHub_(graph.vertexCount(), kNoPath<Length>),
          isHub_(graph.vertexCount()) {}

    /// `own` is the vertex's label of the other direction.
    void addHub(Vertex vertex, int hub, const std::vector<Entry>& own) {
        for (const Entry& entry : own) {
            viaHub_[entry.hub] = entry.length;
        }
        sweep_.run({vertex}, [&](Vertex reached, Weight weight) {
            const auto covers = [&](const Entry& entry) { return viaHub_[entry.hub] + entry.length <= weight; };
            // With one way in, a vertex is no more covered than the one before it. That is half of a turn graph.
            const bool likeItsParent = reached != vertex && opposite_.edgesFrom(reached).size() == 1;
            if (costIn(weight) >= kFar || isHub_[reached] ||
                (!likeItsParent && std::ranges::any_of(labels_[reached], covers))) {
                return LocalSweep::Next::prune;
            }
            labels_[reached].push_back({hub, static_cast<Length>(weight)});
            return LocalSweep::Next::expand;
        });
        for (const Entry& entry : own) {
            viaHub_[entry.hub] = kNoPath<Length>;
        }
        isHub_[vertex] = true;
    }

private:
    LocalSweep sweep_;
    const Graph& opposite_;
    Lists& labels_;
    std::vector<Length> viaHub_;
    std::vector<bool> isHub_;
};

template <class Length> void HubLabels::Labels<Length>::buildDirect(const Graph& graph) {
    outward.resize(graph.vertexCount() + 1);
    ownInward.resize(outward.size());
    for (Vertex vertex = 0; vertex < graph.vertexCount(); ++vertex) {
        ownInward[vertex].push_back({vertex, 0});
        outward[vertex].push_back({vertex, 0});
        for (const Graph::Edge& edge : graph.edgesFrom(vertex)) {
            outward[vertex].push_back({edge.to, edge.cost});
        }
        std::ranges::sort(outward[vertex], {}, &Entry::hub);
    }
}
template <class Length>
void HubLabels::Labels<Length>::build(const Graph& graph, bool symmetric, const std::stop_token& stop,
                                      const ShareDone& progress) {
    outward.resize(graph.vertexCount() + 1);
    ownInward.resize(symmetric ? 0 : outward.size());
    const Graph reversed = graph.reversed();
    Builder toHubs(reversed, graph, outward);
    Builder fromHubs(graph, reversed, ownInward);
    int hub = 0;
    for (const Vertex vertex : hubOrder(graph, stop)) {
        throwIfStopped(stop);
        toHubs.addHub(vertex, hub, inward()[vertex]);
        if (!symmetric) {
            fromHubs.addHub(vertex, hub, outward[vertex]);
        }
        // The first hubs reach furthest, and take longest.
        if (++hub % 128 == 0 && progress) {
            progress(std::cbrt(static_cast<double>(hub) / graph.vertexCount()));
        }
    }
}

template <class Length> Distance HubLabels::Labels<Length>::distance(Vertex from, Vertex to) const {
    const std::vector<Entry>& out = outward[from];
    const std::vector<Entry>& in = inward()[to];
    Length best = from == to && from + 1 < sizeOf(outward) ? 0 : kNoPath<Length>;
    for (std::size_t i = 0, j = 0; best > 0 && i < out.size() && j < in.size();) {
        const int order = out[i].hub - in[j].hub;
        if (order == 0) {
            best = std::min(best, out[i].length + in[j].length);
        }
        i += order <= 0 ? 1 : 0;
        j += order >= 0 ? 1 : 0;
    }
    return distanceIn(best);
}

template <class Length>
std::vector<Distance> HubLabels::Labels<Length>::table(std::span<const Vertex> sources,
                                                       std::span<const Vertex> targets) const {
    const int width = sizeOf(targets);
    std::vector<std::vector<std::pair<int, Length>>> columnsAt(outward.size());
    for (int column = 0; column < width; ++column) {
        for (const Entry& entry : inward()[targets[column]]) {
            columnsAt[entry.hub].emplace_back(column, entry.length);
        }
    }
    // A hub that many targets list gets a whole row, because the compiler vectorises the loop over it.
    std::vector<std::vector<Length>> rowAt(outward.size());
    for (std::size_t hub = 0; hub < columnsAt.size(); ++hub) {
        if (sizeOf(columnsAt[hub]) * 5 > width) {
            rowAt[hub].assign(width, kNoPath<Length>);
            for (const auto& [column, distance] : std::exchange(columnsAt[hub], {})) {
                rowAt[hub][column] = distance;
            }
        }
    }
    std::vector<Distance> cells(sources.size() * targets.size());
    auto cell = cells.begin();
    std::vector<Length> row;
    for (const Vertex source : sources) {
        row.assign(width, kNoPath<Length>);
        for (const Entry entry : outward[source]) {
            const std::span<const Length> onward = rowAt[entry.hub];
            for (std::size_t column = 0; column < onward.size(); ++column) {
                row[column] = std::min(row[column], entry.length + onward[column]);
            }
            for (const auto& [column, distance] : columnsAt[entry.hub]) {
                row[column] = std::min(row[column], entry.length + distance);
            }
        }
        cell = std::ranges::transform(row, cell, [](Length length) { return distanceIn(length); }).out;
    }
    return cells;
}

HubLabels::HubLabels(const Graph& graph, bool symmetric, const std::stop_token& stop, const ShareDone& progress)
    : symmetric_(symmetric), nowhere_(graph.vertexCount()) {
    if (isDirect(graph)) {
        std::get<Labels<Distance>>(labels_).buildDirect(graph);
        return;
    }
    if (std::ranges::any_of(graph.edges(), [](const Graph::Edge& edge) { return edge.intrusions > 0; })) {
        labels_.emplace<Labels<Weight>>();
    }
    std::visit([&](auto& labels) { labels.build(graph, symmetric, stop, progress); }, labels_);
}

Distance HubLabels::distance(Vertex from, Vertex to) const {
    return std::visit([&](const auto& labels) { return labels.distance(from, to); }, labels_);
}

std::vector<Distance> HubLabels::table(std::span<const Vertex> sources, std::span<const Vertex> targets) const {
    return std::visit([&](const auto& labels) { return labels.table(sources, targets); }, labels_);
}

} // namespace scarp
