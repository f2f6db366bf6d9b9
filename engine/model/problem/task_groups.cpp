#include "engine/model/problem/task_groups.h"

#include <algorithm>
#include <map>
#include <set>

#include "engine/roads/disjoint_sets.h"

namespace scarp {
namespace {

void findStreets(const Network& network, std::span<const Site> sites, std::vector<Task>& tasks) {
    DisjointSets streets(sites.size());
    std::map<std::pair<NodeIndex, std::string_view>, TaskIndex> firstAt;
    const auto isNamed = [&](const Site& site) { return !site.isPoint && !network.links[site.index].name.empty(); };
    for (TaskIndex task = 0; task < sizeOf(sites); ++task) {
        for (const NodeIndex node : tasks[task].junctions) {
            if (isNamed(sites[task])) {
                streets.join(task,
                             firstAt.try_emplace({node, network.links[sites[task].index].name}, task).first->second);
            }
        }
    }
    for (TaskIndex task = 0; task < sizeOf(sites); ++task) {
        tasks[task].street = isNamed(sites[task]) ? streets.groupOf(task) : -1;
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

std::vector<TodaysRound> todaysRounds(const Scenario& scenario, const Survey& survey) {
    std::set<TodaysRound> named;
    for (const Site& site : survey.served) {
        if (const Routine& routine = site.routine(scenario.network);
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

void groupTasks(const Scenario& scenario, const Survey& survey, std::vector<Task>& tasks) {
    if (!scenario.fleet.hasWorkingDay()) {
        return;
    }
    findStreets(scenario.network, survey.served, tasks);
    std::map<TodaysRound, int> numbers;
    for (const TodaysRound& round : todaysRounds(scenario, survey)) {
        numbers.emplace(round, sizeOf(numbers));
    }
    if (numbers.empty()) {
        return;
    }
    for (TaskIndex task = 0; task < sizeOf(tasks); ++task) {
        const Routine& routine = survey.served[task].routine(scenario.network);
        tasks[task].home = routine.round.empty() ? -1 : numbers.at({routine.round, routine.day});
    }
    spreadHomes(scenario.network, tasks);
}

Week weekOf(const Scenario& scenario, const Survey& survey) {
    const std::vector<Site>& sites = survey.served;
    Week week{*scenario.fleet.week};
    for (auto first = sites.begin(), end = first; first != sites.end(); first = end) {
        end = std::find_if_not(first, sites.end(), [&](const Site& site) { return site.sameWorkAs(*first); });
        week.jobOf.insert(week.jobOf.end(), end - first, sizeOf(week.jobs));
        Week::Job& job = week.jobs.emplace_back(Week::Job{{}, static_cast<TaskIndex>(first - sites.begin())});
        for (const std::vector<VisitDay>& way : waysToVisit(week.days, first->routine(scenario.network))) {
            Week::Pattern pattern;
            for (const VisitDay visit : way) {
                if (const auto own = first->visit ? std::ranges::find(first, end, visit, &Site::visit) : first;
                    own != end) {
                    pattern.push_back({visit.day, static_cast<TaskIndex>(own - sites.begin())});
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
