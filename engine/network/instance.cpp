#include "engine/network/instance.h"

#include "engine/support/parallel.h"

namespace scarp {
namespace {

constexpr int kNearTasks = 64;

void findNearTasks(const Network& network, const std::vector<Site>& sites, std::vector<Task>& tasks,
                   const std::stop_token& stop) {
    std::vector<std::vector<TaskIndex>> tasksAt(network.nodes.size());
    for (TaskIndex task = 0; task < sizeOf(tasks); ++task) {
        tasksAt[sites[task].from(network)].push_back(task);
        tasksAt[sites[task].to(network)].push_back(task);
    }
    const Graph roads = Graph::ofRoadsBothWays(network);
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

Problem makeProblem(const Network& network, const Survey& survey, const RoadModel& roads, const std::stop_token& stop,
                    const ShareDone& progress) {
    requirePlannable(network, survey);
    std::vector<Task> tasks;
    for (const Site& site : survey.served) {
        const Service& service = site.service(network);
        const Distance length = site.isPoint ? 0 : network.links[site.index].travelCost;
        const auto [one, other] = site.passages;
        tasks.push_back({service.demand,
                         service.demandSd,
                         service.cost,
                         length,
                         {one.entry, other.entry},
                         {one.exit, other.exit},
                         {}});
    }
    findNearTasks(network, survey.served, tasks, stop);
    return {std::move(tasks),
            {*network.capacity, network.unloadCost, roads.depot().entry, roads.depot().exit},
            network.costScale,
            std::make_shared<const HubLabels>(roads.graph(), roads.symmetric(), stop, progress)};
}

} // namespace

Instance::Instance(Network network, const std::stop_token& stop, const ShareDone& progress)
    : network_(std::move(network)), roads_(network_), survey_(scarp::survey(network_, roads_)),
      problem_(makeProblem(network_, survey_, roads_, stop, progress)) {}

NodeIndex Instance::startOf(Arc arc) const {
    if (arc >= problem_.depot()) {
        return *network_.depot;
    }
    return isBackward(arc) ? site(arc).to(network_) : site(arc).from(network_);
}

NodeIndex Instance::endOf(Arc arc) const {
    if (arc >= problem_.depot()) {
        return *network_.depot;
    }
    return isBackward(arc) ? site(arc).from(network_) : site(arc).to(network_);
}

void validatePlan(const Instance& instance, const Plan& plan) {
    const Problem& problem = instance.problem();
    const auto idOf = [&](Arc arc) { return instance.site(arc).id(instance.network()); };
    std::vector<int> servedBy(problem.taskCount());
    for (int number = 1; number <= sizeOf(plan); ++number) {
        const Trip& trip = plan[number - 1];
        if (trip.empty()) {
            throw InputError(Phrase::tr("trip %1 serves nothing").arg(number));
        }
        for (const Arc arc : trip) {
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
