#include "engine/rules/tidiness.h"

#include "engine/model/plan/overlap.h"

#include <algorithm>
#include <unordered_map>

namespace scarp {

int Tidiness::Counts::of(int key) const {
    for (const auto& [own, count] : counts_) {
        if (own == key) {
            return count;
        }
    }
    return 0;
}

int Tidiness::Counts::most() const {
    return counts_.empty() ? 0 : std::ranges::max(counts_, {}, &std::pair<int, int>::second).second;
}

void Tidiness::Counts::add(int key, int change) {
    if (const auto found = std::ranges::find(counts_, key, &std::pair<int, int>::first); found == counts_.end()) {
        counts_.emplace_back(key, change);
    } else if ((found->second += change) == 0) {
        counts_.erase(found);
    }
}

Tidiness::Tidiness(const Problem& problem, const Crews& weights)
    : perJunction_(weights.overlap * problem.day()->usualTaskLength),
      perStreet_(weights.wholeStreets * problem.day()->usualTaskLength),
      perStray_(weights.keep * problem.day()->usualTaskLength), vehicleOfTask_(problem.taskCount(), -1),
      memberships_(problem.taskCount()) {
    std::unordered_map<int, int> junctions;
    std::unordered_map<int, int> streets;
    const auto groupFor = [this](std::unordered_map<int, int>& known, int key, double weight) {
        const int group = key < 0 || weight == 0 ? -1 : known.try_emplace(key, placeCount_).first->second;
        placeCount_ = std::max(placeCount_, group + 1);
        return group;
    };
    for (TaskIndex index = 0; index < problem.taskCount(); ++index) {
        const Task& task = problem.task(index);
        const auto [one, other] = task.junctions;
        memberships_[index] = {
            {groupFor(junctions, one, perJunction_), groupFor(junctions, other == one ? -1 : other, perJunction_)},
            groupFor(streets, task.street, perStreet_),
            perStray_ > 0 ? task.home : -1};
        vehiclesOfHome_.resize(std::max(sizeOf(vehiclesOfHome_), task.home + 1));
    }
    sharedJunctions_ = -sizeOf(junctions);
    sharedStreets_ = -sizeOf(streets);
}

double Tidiness::priceOf(const Problem& problem, const Crews& weights, const Plan& day) {
    const Overlap overlap = overlapOf(problem, day);
    Tidiness strays(problem, {.keep = weights.keep});
    for (int round = 0; weights.keep > 0 && round < day.roundCount(); ++round) {
        for (const Arc arc : giantTour(day.rounds[round])) {
            strays.claim(taskOf(arc), round);
        }
    }
    return strays.price() + (weights.overlap * overlap.sharedVisits + weights.wholeStreets * overlap.sharedStreets) *
                                problem.day()->usualTaskLength;
}

double Tidiness::rise(int vehicle, TaskIndex task) const {
    const Membership& own = memberships_[task];
    const auto isNew = [&](int group) {
        return group >= 0 && (vehicle >= sizeOf(tasksAt_) || tasksAt_[vehicle][group] == 0) ? 1 : 0;
    };
    double rise = perJunction_ * (isNew(own.junctions[0]) + isNew(own.junctions[1])) + perStreet_ * isNew(own.street);
    if (own.home >= 0) {
        const int together = vehiclesOfHome_[own.home].of(vehicle);
        const int ofVehicle = vehicle < sizeOf(homesOfVehicle_) ? homesOfVehicle_[vehicle].most() : 0;
        rise +=
            perStray_ / 2 * ((together < vehiclesOfHome_[own.home].most() ? 1 : 0) + (together < ofVehicle ? 1 : 0));
    }
    return rise;
}

void Tidiness::handOver(TaskIndex task, int vehicle) {
    count(memberships_[task], std::exchange(vehicleOfTask_[task], vehicle), -1);
    count(memberships_[task], vehicle, 1);
}

void Tidiness::count(const Membership& task, int vehicle, int change) {
    if (vehicle < 0) {
        return;
    }
    if (vehicle >= sizeOf(tasksAt_)) {
        tasksAt_.resize(vehicle + 1, std::vector<std::int16_t>(placeCount_));
        homesOfVehicle_.resize(vehicle + 1);
    }
    // The vehicle comes to a place with its first task there, and leaves with its last.
    const auto comes = [change, tasks = tasksAt_[vehicle].data()](int place) {
        return place >= 0 && (tasks[place] += change) == (change > 0 ? 1 : 0) ? change : 0;
    };
    sharedJunctions_ += comes(task.junctions[0]) + comes(task.junctions[1]);
    sharedStreets_ += comes(task.street);
    if (task.home >= 0) {
        const auto kept = [&] { return vehiclesOfHome_[task.home].most() + homesOfVehicle_[vehicle].most(); };
        const int before = kept();
        vehiclesOfHome_[task.home].add(vehicle, change);
        homesOfVehicle_[vehicle].add(task.home, change);
        strayHalves_ += 2 * change - (kept() - before);
    }
}

} // namespace scarp
