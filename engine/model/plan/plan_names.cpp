#include "engine/model/plan/plan_names.h"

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

/// For each of `later`, the index of its forerunner, or the number of those if it has none.
std::vector<int> forerunnersOf(const std::vector<NamedTasks>& later, const std::vector<NamedTasks>& earlier) {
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
    std::vector<int> forerunners(later.size(), sizeOf(earlier));
    std::vector<bool> given(earlier.size());
    std::vector<bool> named(later.size());
    for (const auto& [pair, count] : pairs) {
        const auto [from, to] = pair;
        if (!given[from] && !named[to] &&
            kTasksForEachShared * count >= std::min(sizeOf(earlier[from].arcs), sizeOf(later[to].arcs))) {
            given[from] = named[to] = true;
            forerunners[to] = from;
        }
    }
    return forerunners;
}

} // namespace

void inheritNames(const Plan& earlier, Plan& plan) {
    const std::vector<NamedTasks> trips = namedTripsOf(earlier);
    const std::vector<int> ofTrips = forerunnersOf(namedTripsOf(plan), trips);
    const std::vector<int> ofRounds = forerunnersOf(namedRoundsOf(plan), namedRoundsOf(earlier));
    std::vector<int> places;
    for (int index = 0, number = 0; index < plan.roundCount(); ++index) {
        Round& round = plan.rounds[index];
        round.name = ofRounds[index] < earlier.roundCount() ? earlier.rounds[ofRounds[index]].name : std::string();
        for (Trip& trip : round.trips) {
            const int forerunner = ofTrips[number++];
            trip.name = forerunner < sizeOf(trips) ? trips[forerunner].name : std::string();
        }
        const bool stays = ofRounds[index] < earlier.roundCount() && earlier.rounds[ofRounds[index]].day == round.day;
        places.push_back(stays ? earlier.vehicleNumber(ofRounds[index]) - 1 : -1);
    }
    placeRounds(plan, places);
}

void placeRounds(Plan& plan, std::span<const int> wanted) {
    std::map<int, std::vector<int>> roundsOfDay;
    for (int index = 0; index < plan.roundCount(); ++index) {
        roundsOfDay[plan.rounds[index].day].push_back(index);
    }
    std::vector<Round> unplaced = std::exchange(plan.rounds, {});
    for (auto& [day, rounds] : roundsOfDay) {
        std::ranges::stable_sort(rounds, {}, [&](int index) { return std::pair(wanted[index] < 0, wanted[index]); });
        std::vector<int> holders(rounds.size(), -1);
        std::vector<int> others;
        for (const int index : rounds) {
            const int place = wanted[index];
            (place >= 0 && place < sizeOf(holders) && holders[place] < 0 ? holders[place] : others.emplace_back()) =
                index;
        }
        auto other = others.begin();
        for (const int holder : holders) {
            plan.rounds.push_back(std::move(unplaced[holder >= 0 ? holder : *other++]));
        }
    }
}

} // namespace scarp
