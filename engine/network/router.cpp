#include "engine/network/router.h"

namespace scarp {

Path Router::tripPath(const Trip& trip) {
    Path path;
    Arc at = instance_.problem().depot();
    for (const Arc arc : trip) {
        appendTravel(at, arc, path);
        if (const Site& site = instance_.site(arc); !site.isPoint) {
            path.push_back({site.index, instance_.isBackward(arc), true});
        }
        at = arc;
    }
    appendTravel(at, instance_.problem().depot(), path);
    return path;
}

std::vector<Path> Router::planPaths(const Plan& plan) {
    std::vector<Path> paths;
    for (const Trip& trip : plan) {
        paths.push_back(tripPath(trip));
    }
    return paths;
}

Path Router::extraMovePath(Arc from, Arc to) {
    Path path;
    appendTravel(from, instance_.problem().depot(), path);
    appendTravel(instance_.problem().depot(), to, path);
    return path;
}

std::vector<Vertex> Router::wayBetween(Arc from, Arc to) {
    const RoadModel& roads = instance_.roads();
    const Arc depot = instance_.problem().depot();
    const Vertex start = instance_.passage(from).exit;
    const Vertex end = instance_.passage(to).entry;
    if (to == depot) {
        std::vector<Vertex> way{start};
        while (way.back() != end) {
            way.push_back(roads.nextTowardsDepot(way.back()));
        }
        return way;
    }
    if (from != depot) {
        sweep_.run({start}, [&](Vertex vertex, Cost) {
            return vertex == end ? LocalSweep::Next::finish : LocalSweep::Next::expand;
        });
    }
    std::vector<Vertex> way{end};
    while (way.back() != start) {
        way.push_back(from == depot ? roads.previousFromDepot(way.back()) : sweep_.arrival(way.back())->from);
    }
    std::ranges::reverse(way);
    return way;
}

void Router::appendTravel(Arc from, Arc to, Path& path) {
    const std::vector<Vertex> way = wayBetween(from, to);
    for (std::size_t index = 1; index < way.size(); ++index) {
        const auto cheapestOnward = [&](const Graph::Edge& edge) {
            return std::pair(edge.to != way[index], edge.cost);
        };
        const Step step =
            std::ranges::min(instance_.roads().graph().edgesFrom(way[index - 1]), {}, cheapestOnward).step;
        if (step.link != kNoStep.link) {
            path.push_back(step);
        }
    }
}

} // namespace scarp
