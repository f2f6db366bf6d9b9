#include "engine/model/problem/task_groups.h"

#include <algorithm>
#include <map>
#include <set>

#include "engine/roads/disjoint_sets.h"

namespace scarp {
namespace {

void findStreets(const Network& network, std::span<const WorkPlace> places, std::vector<Task>& tasks) {
    DisjointSets streets(places.size());
    std::map<std::pair<NodeIndex, std::string_view>, TaskIndex> firstAt;
    const auto isNamed = [&](const WorkPlace& place) {
        return !place.isPoint && !network.links[place.index].name.empty();
    };
    for (TaskIndex task = 0; task < sizeOf(places); ++task) {
        for (const NodeIndex node : tasks[task].junctions) {
            if (isNamed(places[task])) {
                streets.join(task,
                             firstAt.try_emplace({node, network.links[places[task].index].name}, task).first->second);
            }
        }
    }
    for (TaskIndex task = 0; task < sizeOf(places); ++task) {
        tasks[task].street = isNamed(places[task]) ? streets.groupOf(task) : -1;
    }
}

/// Outwards along the roads, a link at a time.
void spreadHomes(const Network& network, std::vector<Task>& tasks) {
    std::vector<int> homeAt(network.nodes.size(), -1);
    std::vector<NodeIndex> reached;
    const auto reach = [&](NodeIndex node, int home) {
        if (home >= 0 && homeAt[node] < 0) {
            homeAt[node] = home;
            reached.push_back(node);
        }
    };
    for (const Task& task : tasks) {
        reach(task.junctions[0], task.home);
        reach(task.junctions[1], task.home);
    }
    std::vector<std::vector<NodeIndex>> beside(network.nodes.size());
    for (const Link& link : network.links) {
        beside[link.from].push_back(link.to);
        beside[link.to].push_back(link.from);
    }
    for (std::size_t next = 0; next < reached.size(); ++next) { // NOLINT(modernize-loop-convert): the list grows
        for (const NodeIndex node : beside[reached[next]]) {
            reach(node, homeAt[reached[next]]);
        }
    }
    for (Task& task : tasks) {
        task.home = task.home >= 0 ? task.home : std::max(0, homeAt[task.junctions[0]]);
    }
}

} // namespace

std::vector<TodaysRound> todaysRounds(const Scenario& scenario, const ServableWork& servable) {
    std::set<TodaysRound> named;
    for (const WorkPlace& place : servable.served) {
        if (const Routine& routine = place.routine(scenario.network);
            !routine.round.empty() && scenario.fleet.day.followsRounds) {
            named.insert({routine.round, routine.day});
        }
    }
    std::vector<TodaysRound> rounds(named.begin(), named.end());
    // By length first, so that 2 comes before 10.
    std::ranges::stable_sort(rounds, {},
                             [](const TodaysRound& round) { return std::pair(round.day, round.name.size()); });
    return rounds;
}

void groupTasks(const Scenario& scenario, const ServableWork& servable, std::vector<Task>& tasks) {
    if (!scenario.fleet.hasWorkingDay()) {
        return;
    }
    findStreets(scenario.network, servable.served, tasks);
    std::map<TodaysRound, int> numbers;
    for (const TodaysRound& round : todaysRounds(scenario, servable)) {
        numbers.emplace(round, sizeOf(numbers));
    }
    if (numbers.empty()) {
        return;
    }
    for (TaskIndex task = 0; task < sizeOf(tasks); ++task) {
        const Routine& routine = servable.served[task].routine(scenario.network);
        tasks[task].home = routine.round.empty() ? -1 : numbers.at({routine.round, routine.day});
    }
    spreadHomes(scenario.network, tasks);
}

Week weekOf(const Scenario& scenario, const ServableWork& servable) {
    const std::vector<WorkPlace>& places = servable.served;
    Week week{*scenario.fleet.week};
    for (auto first = places.begin(), end = first; first != places.end(); first = end) {
        end = std::find_if_not(first, places.end(), [&](const WorkPlace& place) { return place.sameWorkAs(*first); });
        week.jobOf.insert(week.jobOf.end(), end - first, sizeOf(week.jobs));
        Week::Job& job = week.jobs.emplace_back(Week::Job{{}, static_cast<TaskIndex>(first - places.begin())});
        for (const std::vector<VisitDay>& way : waysToVisit(week.days, first->routine(scenario.network))) {
            Week::Pattern pattern;
            for (const VisitDay visit : way) {
                if (const auto own = first->visit ? std::ranges::find(first, end, visit, &WorkPlace::visit) : first;
                    own != end) {
                    pattern.push_back({visit.day, static_cast<TaskIndex>(own - places.begin())});
                }
            }
            if (pattern.size() == way.size()) {
                job.patterns.push_back(std::move(pattern));
            }
        }
    }
    return week;
}

} // namespace scarp
