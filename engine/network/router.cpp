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

void Router::appendTravel(Arc from, Arc to, Path& path) {
    const Vertex target = instance_.startOf(to);
    sweep_.run({instance_.endOf(from)}, [&](Vertex vertex, Cost) {
        return vertex == target ? LocalSweep::Next::finish : LocalSweep::Next::expand;
    });
    const auto start = std::ssize(path);
    for (const Graph::Edge* edge = sweep_.arrival(target); edge != nullptr; edge = sweep_.arrival(edge->from)) {
        path.push_back(edge->step);
    }
    std::reverse(path.begin() + start, path.end());
}

} // namespace scarp
