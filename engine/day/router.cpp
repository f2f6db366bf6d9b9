#include "engine/day/router.h"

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
    type_ = leg.type;
    Path path;
    appendFromSite(leg.from, passage(trip.arcs.front()).entry, path);
    for (int position = 0; position < trip.size(); ++position) {
        if (position > 0) {
            appendBetween(trip.arcs[position - 1], trip.arcs[position], path);
        }
        if (const WorkPlace& place = prepared_.workPlace(trip.arcs[position]); !place.isPoint) {
            path.push_back({place.index, prepared_.isBackward(trip.arcs[position]), true});
        }
    }
    appendToSite(passage(trip.arcs.back()).exit, leg.unloadsAt, path);
    if (leg.endsDay && leg.unloadsAt >= 0) {
        const std::size_t loaded = path.size();
        appendToSite(roads().terminal(leg.unloadsAt).passage.exit, leg.end, path);
        markAsUnloaded(path, loaded);
    }
    return path;
}

std::vector<Path> Router::planPaths(const Plan& plan) {
    std::vector<Path> paths;
    const std::vector<Leg> legs = timetableOf(prepared_.problem(), stopsOf(prepared_.problem(), plan)).legs;
    for (const Trip& trip : plan.trips()) {
        paths.push_back(tripPath(trip, legs[paths.size()]));
    }
    return paths;
}

Path Router::extraMovePath(Arc from, Arc to, int type) {
    type_ = type;
    return pathThrough(prepared_.problem().ofType(type).bestSite(from, to), passage(from).exit, passage(to).entry);
}

Path Router::directPath(Arc from, Arc to, int type) {
    type_ = type;
    Path path;
    appendBetween(from, to, path);
    return path;
}
Path Router::furtherMovePath(Arc arc, int type) {
    type_ = type;
    return pathThrough(prepared_.problem().ofType(type).furtherMove(arc).first, passage(arc).entry, passage(arc).entry);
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
    const Vertex start = passage(from).exit;
    const Vertex end = passage(to).entry;
    LocalSweep& sweep = sweeps_[type_] ? *sweeps_[type_] : sweeps_[type_].emplace(roads().graph());
    // A search that has not ended soon would flood the town, so it then keeps to the vertices of lightest paths.
    constexpr int kFreeVisits = 100;
    const HubLabels& labels = *prepared_.problem().ofType(type_).roads();
    int visits = 0;
    Distance whole = 0;
    sweep.run({start}, [&](Vertex vertex, Weight weight) {
        if (vertex == end) {
            return LocalSweep::Next::finish;
        }
        whole = ++visits == kFreeVisits ? labels.distance(start, end) : whole;
        const bool strays =
            visits > kFreeVisits && whole < limits::kDistance && weight.cost() + labels.distance(vertex, end) != whole;
        return strays ? LocalSweep::Next::prune : LocalSweep::Next::expand;
    });
    std::vector<Vertex> way = walk(end, start, [&](Vertex vertex) { return sweep.arrival(vertex)->from; });
    std::ranges::reverse(way);
    appendWay(way, path);
}

void Router::appendFromSite(SiteIndex site, Vertex end, Path& path) const {
    const Terminal& terminal = roads().terminal(site);
    std::vector<Vertex> way =
        walk(end, terminal.passage.exit, [&](Vertex vertex) { return terminal.outward.parent[vertex]; });
    std::ranges::reverse(way);
    appendWay(way, path);
}

void Router::appendToSite(Vertex start, SiteIndex site, Path& path) const {
    const Terminal& terminal = roads().terminal(site);
    appendWay(walk(start, terminal.passage.entry, [&](Vertex vertex) { return terminal.inward.parent[vertex]; }), path);
}

void Router::appendWay(const std::vector<Vertex>& way, Path& path) const {
    for (std::size_t index = 1; index < way.size(); ++index) {
        const Step step = roads().graph().edgeBetween(way[index - 1], way[index]).step;
        if (step.link != kNoStep.link) {
            path.push_back(step);
        }
    }
}

} // namespace scarp
