#include "ui/drawing/trip_colours.h"

#include "ui/drawing/colours.h"

#include <set>
#include <unordered_map>

namespace scarp {
namespace {

/// Beside those at its junctions, a street has so many neighbours, such as those across a road that nobody serves.
constexpr int kNearStreets = 4;

/// `groups` has a number for each trip.
std::vector<std::set<int>> neighboursOf(const Problem& problem, const Plan& plan, const std::vector<int>& groups) {
    std::vector<std::set<int>> neighbours(groups.size());
    const auto meet = [&](int one, int other) {
        if (one != other && other >= 0) {
            neighbours[one].insert(other);
            neighbours[other].insert(one);
        }
    };
    std::vector<int> groupOf(problem.taskCount(), -1);
    std::unordered_map<int, std::vector<int>> atJunction;
    int number = 0;
    for (const Trip& trip : plan.trips()) {
        const int group = groups[number++];
        for (const Arc arc : trip.arcs) {
            groupOf[taskOf(arc)] = group;
            for (const int junction : problem.task(taskOf(arc)).junctions) {
                std::vector<int>& there = atJunction[junction];
                if (there.empty() || there.back() != group) {
                    std::ranges::for_each(there, [&](int other) { meet(group, other); });
                    there.push_back(group);
                }
            }
        }
    }
    for (TaskIndex task = 0; task < problem.taskCount(); ++task) {
        const std::vector<TaskIndex>& near = problem.task(task).near;
        for (int rank = 0; groupOf[task] >= 0 && rank < std::min(kNearStreets, sizeOf(near)); ++rank) {
            meet(groupOf[task], groupOf[near[rank]]);
        }
    }
    return neighbours;
}

} // namespace

std::vector<int> tripColours(const Problem& problem, const Plan& plan, ColourBy by) {
    std::vector<int> groups;
    for (int round = 0; round < plan.roundCount(); ++round) {
        for (int left = sizeOf(plan.rounds[round].trips); left > 0; --left) {
            groups.push_back(by == ColourBy::day       ? plan.rounds[round].day
                             : by == ColourBy::vehicle ? round
                                                       : sizeOf(groups));
        }
    }
    if (by == ColourBy::day) {
        return groups;
    }
    const int usual = sizeOf(colours::kLight.trips);
    std::vector<int> chosen;
    for (const std::set<int>& neighbours : neighboursOf(problem, plan, groups)) {
        // The colours go round while they can, so that an edit changes few of them.
        const auto colourAt = [&](int tried) { return tried < usual ? (sizeOf(chosen) + tried) % usual : tried; };
        int tried = 0;
        while (std::ranges::any_of(
            neighbours, [&](int other) { return other < sizeOf(chosen) && chosen[other] == colourAt(tried); })) {
            ++tried;
        }
        chosen.push_back(colourAt(tried));
    }
    std::ranges::transform(groups, groups.begin(), [&](int group) { return chosen[group]; });
    return groups;
}

} // namespace scarp
