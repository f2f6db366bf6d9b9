#include "engine/planning/plan_names.h"

#include <algorithm>
#include <map>
#include <unordered_map>

namespace scarp {
namespace {

/// A name goes on only if at least one task in this many is shared. With fewer, it would mislead its crew.
constexpr int kTasksForEachShared = 3;

struct NamedTasks {
    std::string name;
    std::vector<Arc> arcs;
};

std::vector<NamedTasks> namedTripsOf(const Plan& plan) {
    std::vector<NamedTasks> all;
    for (const Trip& trip : plan.trips()) {
        all.push_back({trip.name, trip.arcs});
    }
    return all;
}

std::vector<NamedTasks> namedRoundsOf(const Plan& plan) {
    std::vector<NamedTasks> all;
    all.reserve(plan.rounds.size());
    for (const Round& round : plan.rounds) {
        all.push_back({round.name, giantTour(round)});
    }
    return all;
}

std::vector<std::string> namesFor(const std::vector<NamedTasks>& later, const std::vector<NamedTasks>& earlier) {
    std::unordered_map<TaskIndex, int> holderOf;
    for (int index = 0; index < sizeOf(earlier); ++index) {
        for (const Arc arc : earlier[index].arcs) {
            holderOf[taskOf(arc)] = index;
        }
    }
    std::map<std::pair<int, int>, int> shared;
    for (int index = 0; index < sizeOf(later); ++index) {
        for (const Arc arc : later[index].arcs) {
            if (const auto holder = holderOf.find(taskOf(arc)); holder != holderOf.end()) {
                ++shared[{holder->second, index}];
            }
        }
    }
    std::vector<std::pair<std::pair<int, int>, int>> pairs(shared.begin(), shared.end());
    std::ranges::stable_sort(pairs, [](const auto& one, const auto& other) { return one.second > other.second; });
    std::vector<std::string> names(later.size());
    std::vector<bool> given(earlier.size());
    std::vector<bool> named(later.size());
    for (const auto& [pair, count] : pairs) {
        const auto [from, to] = pair;
        if (!given[from] && !named[to] &&
            kTasksForEachShared * count >= std::min(sizeOf(earlier[from].arcs), sizeOf(later[to].arcs))) {
            given[from] = named[to] = true;
            names[to] = earlier[from].name;
        }
    }
    return names;
}

} // namespace

void inheritNames(const Plan& earlier, Plan& plan) {
    const std::vector<std::string> ofTrips = namesFor(namedTripsOf(plan), namedTripsOf(earlier));
    const std::vector<std::string> ofRounds = namesFor(namedRoundsOf(plan), namedRoundsOf(earlier));
    for (int round = 0, number = 0; round < plan.roundCount(); ++round) {
        plan.rounds[round].name = ofRounds[round];
        for (Trip& trip : plan.rounds[round].trips) {
            trip.name = ofTrips[number++];
        }
    }
}

} // namespace scarp
