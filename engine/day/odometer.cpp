#include "engine/day/odometer.h"

#include "engine/day/itinerary.h"
#include "engine/model/fleet/tariff.h"

#include <map>

namespace scarp {
namespace {

/// Measures ways for one type of vehicle.
class Odometer {
public:
    Odometer(const PreparedScenario& prepared, int type)
        : prepared_(prepared), type_(type), roads_(prepared.roads(type)), tariff_(prepared.scenario(), type),
          router_(prepared) {}

    void measure(const Plan& plan, std::span<const Path> paths, StopList& round) {
        // Of the trip in hand: the way to each task and to the tip, and each task itself.
        std::vector<std::array<double, 2>> parts;
        double metres = 0;
        Arc last = -1;
        for (Stop& stop : round.stops) {
            if (stop.kind == Stop::Kind::task) {
                parts = stop.position == 0 ? partsOf(plan.trip(stop.trip), paths[stop.trip]) : std::move(parts);
                metres += parts[stop.position][0] + parts[stop.position][1];
                measureDetours(std::exchange(last, stop.index), parts[stop.position][0], stop);
            } else if (stop.kind == Stop::Kind::tip || stop.kind == Stop::Kind::end) {
                metres += parts.back()[stop.kind == Stop::Kind::end ? 1 : 0];
            }
            stop.done.metres = metres;
        }
    }

private:
    [[nodiscard]] double metresOf(Step step) const {
        return step.link == kNoStep.link ? 0 : 1000 * tariff_.kilometres(prepared_.network().links[step.link]);
    }

    [[nodiscard]] std::vector<std::array<double, 2>> partsOf(const Trip& trip, const Path& path) const {
        std::vector<std::array<double, 2>> parts(trip.size() + 1);
        for (const Stage& stage : itinerary(prepared_, trip, path)) {
            if (stage.step) {
                parts[stage.position][stage.served || stage.step->afterUnloading ? 1 : 0] += metresOf(*stage.step);
            }
        }
        return parts;
    }

    /// `way` is the planned one into the stop.
    void measureDetours(Arc last, double way, Stop& stop) {
        const Problem& problem = prepared_.problem().ofType(type_);
        const Vertex entry = prepared_.passage(stop.index, type_).entry;
        const auto through = [&](Vertex from, SiteIndex site) {
            return alongTree(site, true, from) + alongTree(site, false, entry);
        };
        stop.further.metres = through(entry, problem.furtherMove(stop.index).first);
        if (last >= 0) {
            double direct = stop.position > 0 ? way : 0;
            for (const Step step : stop.position > 0 ? Path() : router_.directPath(last, stop.index, type_)) {
                direct += metresOf(step);
            }
            stop.detour.metres =
                through(prepared_.passage(last, type_).exit, problem.bestSite(last, stop.index)) - direct;
        }
    }

    /// Between a site and a vertex. Ways to one site share their ends, so those are remembered.
    double alongTree(SiteIndex site, bool inward, Vertex vertex) {
        const std::vector<Vertex>& parent =
            (inward ? roads_.terminal(site).inward : roads_.terminal(site).outward).parent;
        std::vector<double>& known = trees_.try_emplace({site, inward}, parent.size(), -1).first->second;
        std::vector<Vertex> branch;
        for (Vertex at = vertex; known[at] < 0 && parent[at] != at; at = parent[at]) {
            branch.push_back(at);
        }
        for (; !branch.empty(); branch.pop_back()) {
            const Vertex at = branch.back();
            const Graph& graph = roads_.graph();
            known[at] = std::max(0.0, known[parent[at]]) +
                        metresOf((inward ? graph.edgeBetween(at, parent[at]) : graph.edgeBetween(parent[at], at)).step);
        }
        return std::max(0.0, known[vertex]);
    }

    const PreparedScenario& prepared_;
    int type_;
    const RoadModel& roads_;
    Tariff tariff_;
    Router router_;
    std::map<std::pair<SiteIndex, bool>, std::vector<double>> trees_;
};

} // namespace

void measure(const PreparedScenario& prepared, const Plan& plan, std::span<const Path> paths,
             std::span<StopList> rounds) {
    std::map<int, Odometer> odometers;
    for (StopList& round : rounds) {
        odometers.try_emplace(round.type, prepared, round.type).first->second.measure(plan, paths, round);
    }
}

} // namespace scarp
