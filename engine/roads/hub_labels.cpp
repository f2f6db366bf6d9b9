#include "engine/roads/hub_labels.h"

#include "engine/roads/hub_order.h"
#include "engine/support/limits.h"
#include "engine/support/parallel.h"

#include <cmath>

namespace scarp {
namespace {

constexpr Distance kFar = 2 * limits::kDistance + 1;

} // namespace

/// Adds hubs to the labels of one direction.
class HubLabels::Builder {
public:
    /// `opposite` is `graph` reversed.
    Builder(const Graph& graph, const Graph& opposite, Labels& labels)
        : sweep_(graph), opposite_(opposite), labels_(labels), viaHub_(graph.vertexCount(), kFar),
          isHub_(graph.vertexCount()) {}

    /// `own` is the vertex's label of the other direction.
    void addHub(Vertex vertex, int hub, const std::vector<Entry>& own) {
        for (const Entry& entry : own) {
            viaHub_[entry.hub] = entry.distance;
        }
        sweep_.run({vertex}, [&](Vertex reached, Cost distance) {
            const auto covers = [&](const Entry& entry) { return viaHub_[entry.hub] + entry.distance <= distance; };
            // With one way in, a vertex is no more covered than the one before it. That is half of a turn graph.
            const bool likeItsParent = reached != vertex && opposite_.edgesFrom(reached).size() == 1;
            if (distance >= kFar || isHub_[reached] ||
                (!likeItsParent && std::ranges::any_of(labels_[reached], covers))) {
                return LocalSweep::Next::prune;
            }
            labels_[reached].push_back({hub, static_cast<Distance>(distance)});
            return LocalSweep::Next::expand;
        });
        for (const Entry& entry : own) {
            viaHub_[entry.hub] = kFar;
        }
        isHub_[vertex] = true;
    }

private:
    LocalSweep sweep_;
    const Graph& opposite_;
    Labels& labels_;
    std::vector<Distance> viaHub_;
    std::vector<bool> isHub_;
};

HubLabels::HubLabels(const Graph& graph, bool symmetric, const std::stop_token& stop, const ShareDone& progress)
    : outward_(graph.vertexCount()), inward_(symmetric ? 0 : graph.vertexCount()) {
    const Graph reversed = graph.reversed();
    Builder toHubs(reversed, graph, outward_);
    Builder fromHubs(graph, reversed, inward_);
    int hub = 0;
    for (const Vertex vertex : hubOrder(graph, stop)) {
        throwIfStopped(stop);
        toHubs.addHub(vertex, hub, inward()[vertex]);
        if (!symmetric) {
            fromHubs.addHub(vertex, hub, outward_[vertex]);
        }
        // The first hubs reach furthest, and take longest.
        if (++hub % 128 == 0 && progress) {
            progress(std::cbrt(static_cast<double>(hub) / graph.vertexCount()));
        }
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
