#include "engine/model/instance.h"

#include "engine/model/working_day.h"
#include "engine/support/limits.h"
#include "engine/support/parallel.h"

#include <cmath>

namespace scarp {
namespace {

constexpr int kNearTasks = 64;

void findNearTasks(const Network& network, const Survey& survey, std::vector<Task>& tasks,
                   const std::stop_token& stop) {
    const std::vector<Site>& sites = survey.served;
    std::vector<std::vector<TaskIndex>> tasksAt(network.nodes.size());
    for (TaskIndex task = 0; task < sizeOf(tasks); ++task) {
        tasksAt[sites[task].from(network)].push_back(task);
        tasksAt[sites[task].to(network)].push_back(task);
    }
    const Graph roads = Graph::ofRoadsBothWays(network, survey.access);
    LocalSweep sweep(roads);
    const int wanted = std::min(kNearTasks, sizeOf(tasks) - 1);
    std::vector<TaskIndex> listedFor(tasks.size(), -1);
    for (TaskIndex task = 0; task < sizeOf(tasks); ++task) {
        throwIfStopped(stop);
        std::vector<TaskIndex>& near = tasks[task].near;
        listedFor[task] = task;
        sweep.run({sites[task].from(network), sites[task].to(network)}, [&](Vertex vertex, Cost) {
            for (const TaskIndex other : tasksAt[vertex]) {
                if (sizeOf(near) < wanted && std::exchange(listedFor[other], task) != task) {
                    near.push_back(other);
                }
            }
            return sizeOf(near) < wanted ? LocalSweep::Next::expand : LocalSweep::Next::finish;
        });
    }
}

std::optional<Problem::DayRules> dayRules(const Scenario& scenario, const RoadModel& roads,
                                          const std::vector<Task>& tasks) {
    const auto& [network, fleet] = scenario;
    const WorkingDay& day = fleet.day;
    if (!fleet.hasWorkingDay()) {
        return std::nullopt;
    }
    Problem::DayRules rules{{},
                            fleet.vehicle().shift.value_or(std::numeric_limits<double>::infinity()),
                            network.secondsPerCost(day.travelSpeed) / network.costScale,
                            network.secondsPerCost(day.serveSpeed) / network.costScale,
                            day.secondsPerUnit};
    for (const UnloadingSite& site : scenario.unloadingSites()) {
        const Passage passage = roads.terminal(sizeOf(rules.sites)).passage;
        const double cost =
            network.costIsDistance() ? fleet.vehicle().unloadCost : std::round(*site.seconds / rules.pace);
        if (cost > limits::kDistance) {
            throw InputError(Phrase::tr("an unloading time must be at most %1 s, not %2")
                                 .arg(limits::kDistance * rules.pace)
                                 .arg(*site.seconds),
                             network.source);
        }
        rules.sites.push_back({passage.entry, passage.exit, static_cast<Distance>(cost), *site.seconds});
    }
    double length = 0;
    for (const Task& task : tasks) {
        length += task.length;
    }
    rules.usualTaskLength = std::max(1.0, length / sizeOf(tasks));
    return rules;
}

void requireShiftLongEnough(const Instance& instance) {
    const Problem& problem = instance.problem();
    const auto alone = [&](Arc arc) { return daySeconds(problem, std::array{Trip{{arc}}}); };
    Arc longest = 0;
    double needed = 0;
    for (Arc arc = 0; arc < problem.depot(); arc += 2) {
        if (const double seconds = std::min(alone(arc), alone(reverseOf(arc))); seconds > needed) {
            needed = seconds;
            longest = arc;
        }
    }
    if (needed > problem.day()->shiftLimit()) {
        const Network& network = instance.network();
        const Site& site = instance.site(longest);
        const std::string name = site.isPoint ? std::string() : network.links[site.index].name;
        throw InputError(Phrase::tr("a shift of %1 s is too short for task %2: a day with that task alone takes %3 s")
                             .arg(problem.day()->shift)
                             .arg(name.empty() ? site.id(network) : site.id(network) + " (" + name + ")")
                             .arg(std::ceil(needed)),
                         network.source, site.service(network).line);
    }
}

Problem makeProblem(const Scenario& scenario, const Survey& survey, const RoadModel& roads, const std::stop_token& stop,
                    const ShareDone& progress, const Instance* earlier) {
    requirePlannable(scenario, survey);
    const Network& network = scenario.network;
    const VehicleType& type = scenario.fleet.vehicle();
    std::vector<Task> tasks;
    for (const Site& site : survey.served) {
        const Service service = site.service(network);
        const Distance length = site.isPoint ? 0 : network.links[site.index].travelCost;
        const auto [one, other] = site.passages;
        tasks.push_back({service.demand,
                         service.demandSd,
                         service.cost,
                         length,
                         {one.entry, other.entry},
                         {one.exit, other.exit},
                         {},
                         {site.from(network), site.to(network)},
                         service.stopSeconds,
                         service.parts});
    }
    findNearTasks(network, survey, tasks, stop);
    const Passage depot = roads.terminal(kDepotSite).passage;
    Problem::Vehicle vehicle{*type.capacity, type.unloadCost, depot.entry, depot.exit,
                             dayRules(scenario, roads, tasks)};
    const bool sameRoads = earlier != nullptr && earlier->roads().symmetric() == roads.symmetric() &&
                           earlier->roads().graph().vertexCount() == roads.graph().vertexCount() &&
                           std::ranges::equal(earlier->roads().graph().edges(), roads.graph().edges());
    return {std::move(tasks), std::move(vehicle), network.costScale,
            sameRoads ? earlier->problem().roads()
                      : std::make_shared<const HubLabels>(roads.graph(), roads.symmetric(), stop, progress)};
}

} // namespace

Instance::Instance(Scenario scenario, const std::stop_token& stop, const ShareDone& progress, const Instance* earlier)
    : scenario_(std::move(scenario)), roads_(network(), fleet().vehicle().size, fleet().terminals()),
      survey_(scarp::survey(scenario_, roads_)),
      problem_(makeProblem(scenario_, survey_, roads_, stop, progress, earlier)) {
    if (problem_.day()) {
        requireShiftLongEnough(*this);
    }
}

Side Instance::workingSide(Arc arc) const {
    const Side side = site(arc).side;
    return side == Side::both || !isBackward(arc) ? side : side == Side::left ? Side::right : Side::left;
}

NodeIndex Instance::startOf(Arc arc) const {
    if (arc >= problem_.depot()) {
        return fleet().nodeOfSite(kDepotSite);
    }
    return isBackward(arc) ? site(arc).to(network()) : site(arc).from(network());
}

NodeIndex Instance::endOf(Arc arc) const {
    if (arc >= problem_.depot()) {
        return fleet().nodeOfSite(kDepotSite);
    }
    return isBackward(arc) ? site(arc).from(network()) : site(arc).to(network());
}

void validatePlan(const Instance& instance, const Plan& plan) {
    const Problem& problem = instance.problem();
    const auto idOf = [&](Arc arc) { return instance.site(arc).id(instance.network()); };
    std::vector<int> servedBy(problem.taskCount());
    int number = 0;
    for (const Trip& trip : plan.trips()) {
        ++number;
        if (trip.empty()) {
            throw InputError(Phrase::tr("trip %1 serves nothing").arg(number));
        }
        for (const Arc arc : trip.arcs) {
            if (const int earlier = std::exchange(servedBy.at(taskOf(arc)), number); earlier != 0) {
                throw InputError(
                    Phrase::tr("task %1 is served twice, in trips %2 and %3").arg(idOf(arc)).arg(earlier).arg(number));
            }
        }
        if (const double load = tripLoad(problem, trip); load > problem.loadLimit()) {
            throw InputError(Phrase::tr("trip %1 has a load of %2, more than the vehicle's capacity of %3")
                                 .arg(number)
                                 .arg(load)
                                 .arg(problem.capacity()));
        }
    }
    if (const auto missing = std::ranges::find(servedBy, 0); missing != servedBy.end()) {
        throw InputError(Phrase::tr("no trip serves task %1 (tasks left out: %2)")
                             .arg(idOf(forwardArc(static_cast<TaskIndex>(missing - servedBy.begin()))))
                             .arg(static_cast<double>(std::ranges::count(servedBy, 0))));
    }
}

} // namespace scarp
