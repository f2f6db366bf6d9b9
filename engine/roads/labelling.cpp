#include "engine/roads/labelling.h"

#include "engine/roads/hub_order.h"
#include "engine/support/parallel.h"

#include <cmath>

namespace scarp {
namespace {

/// Longer than any path that is kept, and two of them can be added.
template <class Length> constexpr Length kNoPath = kFarDistance;
template <> constexpr TimedCost kNoPath<TimedCost> = TimedCost{kFarDistance} << kTickBits;
template <> constexpr Weight kNoPath<Weight> = {(Cost{1} << 61) + kFarDistance};

/// The two directions work side by side on a batch of hubs, which is this share of those before it. Larger batches
/// wait less for each other, and give longer labels.
constexpr int kHubsForOneInBatch = 12;
/// Smaller graphs are done before a second thread has started.
constexpr int kFewestVerticesForThreads = 2000;

template <class Length> Length lengthOf(Weight weight) {
    if constexpr (std::is_same_v<Length, Weight>) {
        return weight;
    } else if constexpr (std::is_same_v<Length, TimedCost>) {
        return (weight.cost() << kTickBits) + std::min<Cost>(static_cast<Cost>(weight.seconds / kTick), INT32_MAX);
    } else {
        return static_cast<Length>(weight.cost());
    }
}

/// From the vertex whose outward label this is. One row does not repay the sorting of a table's columns by hub.
template <class Length, class Label>
std::vector<Length> rowOf(const Label& outward, const std::vector<Label>& inward, std::span<const Vertex> targets) {
    std::vector<Length> toHub(inward.size(), kNoPath<Length>);
    for (const auto entry : outward) {
        toHub[entry.hub] = entry.length;
    }
    std::vector<Length> cells;
    for (const Vertex target : targets) {
        Length best = kNoPath<Length>;
        for (const auto entry : inward[target]) {
            best = std::min(best, toHub[entry.hub] + entry.length);
        }
        cells.push_back(best);
    }
    return cells;
}

} // namespace

/// Adds hubs to the labels of one direction.
template <class Length> class Labelling<Length>::Builder {
public:
    Builder(const Graph& graph, Lists& labels)
        : graph_(graph), sweep_(graph), waysIn_(graph.vertexCount()), labels_(labels),
          viaHub_(graph.vertexCount(), kNoPath<Length>), isHub_(graph.vertexCount()) {
        for (const Graph::Edge& edge : graph.edges()) {
            ++waysIn_[edge.to];
        }
    }

    /// `own` is the vertex's label of the other direction. It may lack the latest hubs.
    void addHub(Vertex vertex, int hub, const std::vector<Entry>& own) {
        for (const Entry& entry : own) {
            viaHub_[entry.hub] = entry.length;
        }
        sweep_.run({vertex}, [&](Vertex reached, Weight weight) {
            // With one way in, a vertex is no more covered than the one before it.
            const bool likeItsParent = reached != vertex && waysIn_[reached] == 1;
            if (weight.cost() >= kFarDistance || isHub_[reached] ||
                (!likeItsParent && isCovered(reached, lengthOf<Length>(weight)))) {
                return LocalSweep::Next::prune;
            }
            std::vector<Entry>& label = labels_[reached];
            if (label.size() == label.capacity()) {
                label.reserve(label.size() + label.size() / 4 + 16);
            }
            label.push_back({hub, lengthOf<Length>(weight)});
            for (const Graph::Edge& edge : graph_.edgesFrom(reached)) {
                prefetchEnd(labels_[edge.to]);
            }
            return LocalSweep::Next::expand;
        });
        for (const Entry& entry : own) {
            viaHub_[entry.hub] = kNoPath<Length>;
        }
        isHub_[vertex] = true;
    }

private:
    /// Waiting for labels to come from memory would take most of the time.
    static void prefetchEnd(const std::vector<Entry>& label) {
        constexpr int kInLine = 64 / sizeof(Entry);
        constexpr int kLines = 6;
        for (int at = sizeOf(label) - 1; at >= std::max(0, sizeOf(label) - kLines * kInLine); at -= kInLine) {
            __builtin_prefetch(&label[at]);
        }
    }
    /// The latest hubs are the nearest, and the likeliest to cover.
    [[nodiscard]] bool isCovered(Vertex vertex, Length length) const {
        return std::any_of(labels_[vertex].rbegin(), labels_[vertex].rend(),
                           [&](const Entry& entry) { return !(length < viaHub_[entry.hub] + entry.length); });
    }

    const Graph& graph_;
    LocalSweep sweep_;
    std::vector<int> waysIn_;
    Lists& labels_;
    std::vector<Length> viaHub_;
    std::vector<bool> isHub_;
};

template <class Length> Labelling<Length> Labelling<Length>::ofDirectWays(const Graph& graph) {
    Labelling direct;
    direct.outward_.resize(graph.vertexCount() + 1);
    direct.ownInward_.resize(direct.outward_.size());
    for (Vertex vertex = 0; vertex < graph.vertexCount(); ++vertex) {
        direct.ownInward_[vertex].push_back({vertex, {}});
        std::vector<Entry>& label = direct.outward_[vertex];
        label.push_back({vertex, {}});
        for (const Graph::Edge& edge : graph.edgesFrom(vertex)) {
            label.push_back({edge.to, lengthOf<Length>({edge.cost, edge.seconds})});
        }
        std::ranges::sort(label, {}, &Entry::hub);
    }
    return direct;
}

template <class Length>
Labelling<Length>::Labelling(const Graph& graph, bool symmetric, const std::stop_token& stop, const ShareDone& progress)
    : outward_(graph.vertexCount() + 1), ownInward_(symmetric ? 0 : outward_.size()) {
    const Graph reversed = graph.reversed();
    std::array builders{Builder(reversed, outward_), Builder(graph, ownInward_)};
    const std::vector<Vertex> order = hubOrder(graph, stop);
    const bool sideBySide = !symmetric && graph.vertexCount() >= kFewestVerticesForThreads;
    for (int first = 0, end = 0; first < sizeOf(order); first = end) {
        end = std::min(sizeOf(order), first + 1 + (sideBySide ? first / kHubsForOneInBatch : 0));
        std::array<Lists, 2> opposite;
        for (int hub = first; hub < end; ++hub) {
            opposite[0].push_back(inward()[order[hub]]);
            opposite[1].push_back(outward_[order[hub]]);
        }
        parallelFor(symmetric ? 1 : 2, sideBySide ? 0 : 1, [&](int direction) {
            for (int hub = first; hub < end; ++hub) {
                throwIfStopped(stop);
                builders[direction].addHub(order[hub], hub, opposite[direction][hub - first]);
            }
        });
        // The first hubs reach furthest, and take longest.
        if (progress) {
            progress(std::cbrt(static_cast<double>(end) / graph.vertexCount()));
        }
    }
}

template <class Length> Weight Labelling<Length>::weight(Vertex from, Vertex to) const {
    const std::vector<Entry>& out = outward_[from];
    const std::vector<Entry>& in = inward()[to];
    Length best = from == to && from + 1 < sizeOf(outward_) ? Length{} : kNoPath<Length>;
    // Three loops whose steps do not wait for each other are several times faster than one that merges the lists.
    thread_local std::vector<Length> scratch;
    scratch.resize(std::max(scratch.size(), outward_.size()), kNoPath<Length>);
    Length* toHub = scratch.data();
    for (const Entry entry : out) {
        toHub[entry.hub] = entry.length;
    }
    for (const Entry entry : in) {
        best = std::min(best, toHub[entry.hub] + entry.length);
    }
    for (const Entry entry : out) {
        toHub[entry.hub] = kNoPath<Length>;
    }
    return weightOf(best);
}

template <class Length>
void Labelling<Length>::table(std::span<const Vertex> sources, std::span<const Vertex> targets,
                              const std::function<void(std::span<const Length>)>& take) const {
    if (sources.size() == 1) {
        return take(rowOf<Length>(outward_[sources.front()], inward(), targets));
    }
    const int width = sizeOf(targets);
    std::vector<std::vector<std::pair<int, Length>>> columnsAt(outward_.size());
    for (int column = 0; column < width; ++column) {
        for (const Entry& entry : inward()[targets[column]]) {
            columnsAt[entry.hub].emplace_back(column, Length{entry.length});
        }
    }
    // A hub that many targets list gets a whole row, because the compiler vectorises the loop over it.
    std::vector<std::vector<Length>> rowAt(outward_.size());
    for (std::size_t hub = 0; hub < columnsAt.size(); ++hub) {
        if (sizeOf(columnsAt[hub]) * 5 > width) {
            rowAt[hub].assign(width, kNoPath<Length>);
            for (const auto& [column, distance] : std::exchange(columnsAt[hub], {})) {
                rowAt[hub][column] = distance;
            }
        }
    }
    std::vector<Length> best;
    for (const Vertex source : sources) {
        best.assign(width, kNoPath<Length>);
        for (const Entry entry : outward_[source]) {
            const std::span<const Length> onward = rowAt[entry.hub];
            for (std::size_t column = 0; column < onward.size(); ++column) {
                best[column] = std::min(best[column], entry.length + onward[column]);
            }
            for (const auto& [column, distance] : columnsAt[entry.hub]) {
                best[column] = std::min(best[column], entry.length + distance);
            }
        }
        take(best);
    }
}

template class Labelling<Distance>;
template class Labelling<TimedCost>;
template class Labelling<Weight>;

} // namespace scarp
