#include "engine/model/router.h"

namespace scarp {
namespace {

/// The vertices from `first` to `last`, both included.
template <class Next> std::vector<Vertex> walk(Vertex first, Vertex last, Next next) {
    std::vector<Vertex> way{first};
    while (way.back() != last) {
        way.push_back(next(way.back()));
    }
    return way;
}

void markAsUnloaded(Path& path, std::size_t first) {
    for (; first < path.size(); ++first) {
        path[first].afterUnloading = true;
    }
}

} // namespace

Path Router::tripPath(const Trip& trip, const Leg& leg) {
    Path path;
    appendFromSite(leg.from, instance_.passage(trip.arcs.front()).entry, path);
    for (int position = 0; position < trip.size(); ++position) {
        if (position > 0) {
            appendBetween(trip.arcs[position - 1], trip.arcs[position], path);
        }
        if (const Site& site = instance_.site(trip.arcs[position]); !site.isPoint) {
            path.push_back({site.index, instance_.isBackward(trip.arcs[position]), true});
        }
    }
    appendToSite(instance_.passage(trip.arcs.back()).exit, leg.unloadsAt, path);
    if (leg.endsDay && leg.unloadsAt != kDepotSite) {
        const std::size_t loaded = path.size();
        appendToSite(instance_.roads().terminal(leg.unloadsAt).passage.exit, kDepotSite, path);
        markAsUnloaded(path, loaded);
    }
    return path;
}

std::vector<Path> Router::planPaths(const Plan& plan) {
    std::vector<Path> paths;
    const std::vector<Leg> legs = legsOf(instance_.problem(), plan);
    for (const Trip& trip : plan.trips()) {
        paths.push_back(tripPath(trip, legs[paths.size()]));
    }
    return paths;
}

Path Router::extraMovePath(Arc from, Arc to) {
    return pathThrough(instance_.problem().bestSite(from, to), instance_.passage(from).exit,
                       instance_.passage(to).entry);
}

Path Router::directPath(Arc from, Arc to) {
    Path path;
    appendBetween(from, to, path);
    return path;
}
Path Router::furtherMovePath(Arc arc) {
    return pathThrough(instance_.problem().furtherMove(arc).site, instance_.passage(arc).entry,
                       instance_.passage(arc).entry);
}

Path Router::pathThrough(SiteIndex site, Vertex start, Vertex end) const {
    Path path;
    appendToSite(start, site, path);
    const std::size_t loaded = path.size();
    appendFromSite(site, end, path);
    markAsUnloaded(path, loaded);
    return path;
}

void Router::appendBetween(Arc from, Arc to, Path& path) {
    const Vertex start = instance_.passage(from).exit;
    const Vertex end = instance_.passage(to).entry;
    sweep_.run({start}, [&](Vertex vertex, Cost) {
        return vertex == end ? LocalSweep::Next::finish : LocalSweep::Next::expand;
    });
    std::vector<Vertex> way = walk(end, start, [&](Vertex vertex) { return sweep_.arrival(vertex)->from; });
    std::ranges::reverse(way);
    appendWay(way, path);
}

void Router::appendFromSite(SiteIndex site, Vertex end, Path& path) const {
    const Terminal& terminal = instance_.roads().terminal(site);
    std::vector<Vertex> way =
        walk(end, terminal.passage.exit, [&](Vertex vertex) { return terminal.outward.parent[vertex]; });
    std::ranges::reverse(way);
    appendWay(way, path);
}

void Router::appendToSite(Vertex start, SiteIndex site, Path& path) const {
    const Terminal& terminal = instance_.roads().terminal(site);
    appendWay(walk(start, terminal.passage.entry, [&](Vertex vertex) { return terminal.inward.parent[vertex]; }), path);
}

void Router::appendWay(const std::vector<Vertex>& way, Path& path) const {
    for (std::size_t index = 1; index < way.size(); ++index) {
        const auto cheapestOnward = [&](const Graph::Edge& edge) {
            return std::pair(edge.to != way[index], edge.weight());
        };
        const Step step =
            std::ranges::min(instance_.roads().graph().edgesFrom(way[index - 1]), {}, cheapestOnward).step;
        if (step.link != kNoStep.link) {
            path.push_back(step);
        }
    }
}

} // namespace scarp
