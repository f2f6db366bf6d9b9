#include "engine/model/problem/problem_making.h"

#include "engine/model/fleet/tariff.h"
#include "engine/model/problem/task_groups.h"
#include "engine/support/parallel.h"

#include <algorithm>
#include <set>

namespace scarp {
namespace {

constexpr int kNearTasks = 64;
/// A plan serves only some of a street's possible visits.
constexpr int kMoreForVisits = 3;

bool mayShareDay(const WorkPlace& one, const WorkPlace& other) {
    return !one.visit || !other.visit || one.visit->day == other.visit->day;
}

std::vector<std::vector<TaskIndex>> findNearTasks(const Network& network, const ServableWork& servable,
                                                  const std::stop_token& stop) {
    const std::vector<WorkPlace>& places = servable.served;
    std::vector<std::vector<TaskIndex>> tasksAt(network.nodes.size());
    for (TaskIndex task = 0; task < sizeOf(places); ++task) {
        tasksAt[places[task].from(network)].push_back(task);
        tasksAt[places[task].to(network)].push_back(task);
    }
    const Graph roads = Graph::ofRoadsBothWays(network, servable.access);
    LocalSweep sweep(roads);
    const int wanted = std::min(
        (std::ranges::any_of(places, [](const WorkPlace& place) { return place.visit.has_value(); }) ? kMoreForVisits
                                                                                                     : 1) *
            kNearTasks,
        sizeOf(places) - 1);
    std::vector<TaskIndex> listedFor(places.size(), -1);
    std::vector<std::vector<TaskIndex>> all(places.size());
    for (TaskIndex task = 0; task < sizeOf(places); ++task) {
        throwIfStopped(stop);
        std::vector<TaskIndex>& near = all[task];
        listedFor[task] = task;
        sweep.run({places[task].from(network), places[task].to(network)}, [&](Vertex vertex, Weight) {
            for (const TaskIndex other : tasksAt[vertex]) {
                if (sizeOf(near) < wanted && mayShareDay(places[task], places[other]) &&
                    std::exchange(listedFor[other], task) != task) {
                    near.push_back(other);
                }
            }
            return sizeOf(near) < wanted ? LocalSweep::Next::expand : LocalSweep::Next::finish;
        });
    }
    return all;
}

bool haveSameWays(const RoadModel& one, const RoadModel& other) {
    return one.symmetric() == other.symmetric() && one.graph().vertexCount() == other.graph().vertexCount() &&
           std::ranges::equal(one.graph().edges(), other.graph().edges());
}

/// One for each type. Those that are not known are found side by side.
std::vector<std::shared_ptr<const HubLabels>> measure(const FleetRoads& fleet, std::vector<MeasuredRoads> known,
                                                      const std::stop_token& stop, const ShareDone& progress) {
    const int firstNew = sizeOf(known);
    std::vector<int> sources;
    for (const auto& roads : fleet) {
        const auto same =
            std::ranges::find_if(known, [&](const MeasuredRoads& other) { return haveSameWays(*roads, *other.roads); });
        sources.push_back(static_cast<int>(same - known.begin()));
        if (same == known.end()) {
            known.push_back({roads});
        }
    }
    parallelFor(sizeOf(known) - firstNew, 0, [&](int index) {
        MeasuredRoads& each = known[firstNew + index];
        each.distances = std::make_shared<const HubLabels>(each.roads->graph(), each.roads->symmetric(), stop,
                                                           index == 0 ? progress : ShareDone());
    });
    std::vector<std::shared_ptr<const HubLabels>> distances;
    std::ranges::transform(sources, std::back_inserter(distances), [&](int source) { return known[source].distances; });
    return distances;
}

/// Those that have a deadline, and those that a street or a point names. Deadlines come first, by their times.
std::vector<DayRules::Priority> prioritiesOf(const Scenario& scenario, const ServableWork& servable) {
    constexpr int kMostWithoutDeadline = 20;
    const Network& network = scenario.network;
    std::map<std::string, double> named;
    std::set<std::string> known;
    for (const WorkPlace& place : servable.served) {
        known.insert(place.priority(network));
        if (!place.priority(network).empty() && (place.isPoint || !network.links[place.index].priority.empty()) &&
            sizeOf(named) < kMostWithoutDeadline) {
            named.emplace(place.priority(network), DayRules::kNever);
        }
    }
    for (const auto& [name, deadline] : scenario.fleet.day.deadlines) {
        if (!known.contains(name)) {
            std::string names;
            for (const std::string& other :
                 std::vector(known.begin(), std::next(known.begin(), std::min(kMostWithoutDeadline, sizeOf(known))))) {
                names += (names.empty() ? "" : ", ") + other;
            }
            const Phrase fault =
                names.empty()
                    ? Phrase::tr("\"%1\" has a deadline, but no task has a priority; name their column with %2")
                          .arg(name)
                          .setting("priority-field")
                    : Phrase::tr("\"%1\" has a deadline, but no task has that priority or class; they have %2")
                          .arg(name)
                          .arg(names);
            throw InputError(fault, network.source);
        }
        named[name] = deadline;
    }
    std::vector<DayRules::Priority> priorities;
    priorities.reserve(named.size());
    for (const auto& [name, deadline] : named) {
        priorities.push_back({name, deadline});
    }
    std::ranges::stable_sort(priorities, {}, &DayRules::Priority::deadline);
    return priorities;
}

/// Makes the tasks and the vehicle of one type.
class TypeMaker {
public:
    TypeMaker(const Scenario& scenario, int type, std::shared_ptr<const RoadModel> roads,
              const std::vector<DayRules::Priority>& priorities)
        : scenario_(scenario), network_(scenario.network), type_(scenario.fleet.types[type]), tariff_(scenario, type),
          roads_(std::move(roads)), priorities_(priorities), nowhere_(roads_->graph().vertexCount()) {}

    [[nodiscard]] Task taskAt(const WorkPlace& place, const std::vector<TaskIndex>& near) const {
        const Service service = place.service(network_);
        const Link* link = place.isPoint ? nullptr : &network_.links[place.index];
        const auto passageOf = [&](int arc) {
            return (service.demand <= *type_.capacity ? place.passage(*roads_, arc) : std::nullopt)
                .value_or(Passage{nowhere_, nowhere_});
        };
        const auto priority = std::ranges::find(priorities_, place.priority(network_), &DayRules::Priority::name);
        return {service.demand,
                service.demandSd,
                tariff_.serviceCost(service, link),
                link != nullptr ? tariff_.travelCost(*link) : 0,
                {passageOf(0).entry, passageOf(1).entry},
                {passageOf(0).exit, passageOf(1).exit},
                near,
                {place.from(network_), place.to(network_)},
                tariff_.serviceSeconds(service),
                service.parts,
                priority == priorities_.end() ? -1 : static_cast<int>(priority - priorities_.begin())};
    }

    [[nodiscard]] Problem::Vehicle vehicleFor(const std::vector<Task>& tasks) const {
        const Terminals& places = roads_->places();
        const WorkingDay& day = scenario_.fleet.day;
        const bool hasDay = scenario_.fleet.hasWorkingDay();
        return {*type_.capacity,
                tariff_.unloadCost(),
                roads_->terminal(places.end).passage.entry,
                roads_->terminal(places.home).passage.exit,
                hasDay ? std::optional(dayRules(tasks)) : std::nullopt,
                tariff_.fixedCost(),
                places.home,
                places.end,
                type_.count,
                day.crews ? day.crews : day.vehicleLimit,
                tariff_.pace(),
                day.secondsPerUnit,
                tariff_.costOfSecond(),
                type_.rates,
                {tariff_.unloadCost(), tariff_.secondsFor(type_.unloadCost), day.siteFee}};
    }

    [[nodiscard]] double costScale() const { return tariff_.scale(); }

private:
    [[nodiscard]] DayRules dayRules(const std::vector<Task>& tasks) const {
        const WorkingDay& day = scenario_.fleet.day;
        DayRules rules{.breakAfter = day.breakAfter.value_or(DayRules::kNever),
                       .breakSeconds = day.breakAfter ? day.breakSeconds : 0,
                       .overtimePremium = type_.shift ? tariff_.overtimePremium() : 0,
                       .priorities = priorities_,
                       .crews = day.crews,
                       .pricesVehicles = scenario_.fleet.costsMoney,
                       .costsTime = !scenario_.fleet.costsMoney && !network_.costIsDistance()};
        rules.shift = rules.workBy(type_.shift.value_or(DayRules::kNever));
        double length = 0;
        std::optional<Passage> served;
        for (const Task& task : tasks) {
            length += task.length;
            if (const Vertex entry = std::min(task.entry[0], task.entry[1]); entry != nowhere_) {
                served = Passage{entry, entry};
            }
        }
        rules.usualTaskLength = std::max(1.0, length / sizeOf(tasks));
        for (const UnloadingSite& site : scenario_.unloadingSites()) {
            const SiteIndex index = sizeOf(rules.sites);
            const Passage passage = served && canUnloadAt(scenario_, *roads_, index, *served)
                                        ? roads_->terminal(index).passage
                                        : Passage{nowhere_, nowhere_};
            rules.sites.push_back({passage.entry, passage.exit, tariff_.unloadCost(site), *site.seconds, *site.fee});
        }
        return rules;
    }

    const Scenario& scenario_;
    const Network& network_;
    const VehicleType& type_;
    Tariff tariff_;
    std::shared_ptr<const RoadModel> roads_;
    const std::vector<DayRules::Priority>& priorities_;
    Vertex nowhere_;
};

/// Whether each task is on time for some vehicle that drives straight to it.
bool canMeetDeadlines(const std::vector<Problem>& types) {
    for (Arc arc = 0; arc < types.front().depot(); arc += 2) {
        const auto isOnTime = [arc](const Problem& own) {
            return std::ranges::any_of(std::array{arc, reverseOf(arc)}, [&](Arc way) {
                const Task& task = own.task(taskOf(way));
                return own.canServe(way) &&
                       own.link(own.depot(), way).seconds + task.seconds <= own.day()->workLimitOf(task.priority);
            });
        };
        if (std::ranges::none_of(types, isOnTime)) {
            return false;
        }
    }
    return true;
}

} // namespace

Problem makeProblem(const Scenario& scenario, const ServableWork& servable, const FleetRoads& roads,
                    std::vector<MeasuredRoads> known, const std::stop_token& stop, const ShareDone& progress) {
    requirePlannable(scenario, servable);
    const std::vector<DayRules::Priority> priorities =
        scenario.fleet.hasWorkingDay() ? prioritiesOf(scenario, servable) : std::vector<DayRules::Priority>();
    const std::vector<std::vector<TaskIndex>> near = findNearTasks(scenario.network, servable, stop);
    const std::vector<std::shared_ptr<const HubLabels>> distances = measure(roads, std::move(known), stop, progress);
    std::vector<Problem> types;
    types.reserve(roads.size());
    for (int type = 0; type < sizeOf(roads); ++type) {
        throwIfStopped(stop);
        const TypeMaker maker(scenario, type, roads[type], priorities);
        std::vector<Task> tasks;
        std::ranges::transform(servable.served, near, std::back_inserter(tasks),
                               [&](const WorkPlace& place, const auto& own) { return maker.taskAt(place, own); });
        groupTasks(scenario, servable, tasks);
        Problem::Vehicle vehicle = maker.vehicleFor(tasks);
        Problem own(std::move(tasks), std::move(vehicle), maker.costScale(), distances[type], types);
        types.push_back(std::move(own));
    }
    if (!scenario.fleet.day.deadlines.empty() && !canMeetDeadlines(types)) {
        std::ranges::for_each(types, &Problem::giveUpDeadlines);
    }
    if (scenario.fleet.week) {
        types.front().setWeek(weekOf(scenario, servable));
    }
    return Problem::ofFleet(std::move(types));
}

} // namespace scarp
