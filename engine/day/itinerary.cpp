#include "engine/day/itinerary.h"

namespace scarp {

std::vector<Stage> itinerary(const PreparedScenario& prepared, const Trip& trip, const Path& path) {
    const Network& network = prepared.network();
    std::vector<Stage> stages;
    int position = 0;
    double load = 0;
    const auto serve = [&](std::optional<Step> step) {
        const Arc arc = trip.arcs[position];
        load += prepared.problem().demand(arc);
        stages.push_back({step, arc, prepared.startOf(arc), prepared.endOf(arc), position++, load});
    };
    const auto servePointsAt = [&](NodeIndex node) {
        while (position < sizeOf(trip) && prepared.workPlace(trip.arcs[position]).isPoint &&
               prepared.startOf(trip.arcs[position]) == node) {
            serve(std::nullopt);
        }
    };
    servePointsAt(path.empty() ? prepared.startOf(trip.arcs.front()) : network.startOf(path.front()));
    for (const Step step : path) {
        if (step.service) {
            serve(step);
        } else {
            stages.push_back({step, std::nullopt, network.startOf(step), network.endOf(step), position,
                              step.afterUnloading ? 0 : load});
        }
        servePointsAt(network.endOf(step));
    }
    return stages;
}

std::vector<Point> courseOf(const Network& network, const Stage& stage) {
    std::vector<Point> course{*network.nodes[stage.from].position};
    if (stage.step) {
        const std::vector<Point>& bends = network.links[stage.step->link].bends;
        if (stage.step->backward) {
            course.insert(course.end(), bends.rbegin(), bends.rend());
        } else {
            course.insert(course.end(), bends.begin(), bends.end());
        }
        course.push_back(*network.nodes[stage.to].position);
    }
    return course;
}

} // namespace scarp
