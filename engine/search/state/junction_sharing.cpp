#include "engine/search/state/junction_sharing.h"

#include <algorithm>
#include <unordered_map>

namespace scarp {

int JunctionSharing::Counts::of(int key) const {
    for (const auto& [own, count] : counts_) {
        if (own == key) {
            return count;
        }
    }
    return 0;
}

int JunctionSharing::Counts::most() const {
    return counts_.empty() ? 0 : std::ranges::max(counts_, {}, &std::pair<int, int>::second).second;
}

int JunctionSharing::Counts::add(int key, int change) {
    const auto found = std::ranges::find(counts_, key, &std::pair<int, int>::first);
    if (found == counts_.end()) {
        counts_.emplace_back(key, change);
        return 1;
    }
    if ((found->second += change) > 0) {
        return 0;
    }
    *found = counts_.back();
    counts_.pop_back();
    return -1;
}

JunctionSharing::JunctionSharing(const Problem& problem, const Crews& weights)
    : perJunction_(weights.overlap * problem.day()->usualTaskLength),
      perStreet_(weights.wholeStreets * problem.day()->usualTaskLength),
      perStray_(weights.keep * problem.day()->usualTaskLength), vehicleOfTask_(problem.taskCount(), -1),
      memberships_(problem.taskCount()) {
    std::unordered_map<int, int> junctions;
    std::unordered_map<int, int> streets;
    std::unordered_map<int, int> homes;
    const auto groupFor = [this](std::unordered_map<int, int>& known, int key, double weight) {
        if (key < 0 || weight == 0) {
            return -1;
        }
        const int group = known.try_emplace(key, sizeOf(groups_)).first->second;
        groups_.resize(std::max(sizeOf(groups_), group + 1));
        return group;
    };
    for (TaskIndex index = 0; index < problem.taskCount(); ++index) {
        const Task& task = problem.task(index);
        const auto [one, other] = task.junctions;
        memberships_[index] = {
            {groupFor(junctions, one, perJunction_), groupFor(junctions, other == one ? -1 : other, perJunction_)},
            groupFor(streets, task.street, perStreet_),
            groupFor(homes, task.home, perStray_)};
    }
    sharedJunctions_ = -sizeOf(junctions);
    sharedStreets_ = -sizeOf(streets);
}

double JunctionSharing::rise(int vehicle, TaskIndex task) const {
    const Membership& own = memberships_[task];
    const auto isNew = [&](int group) { return group >= 0 && groups_[group].of(vehicle) == 0 ? 1 : 0; };
    double rise = perJunction_ * (isNew(own.junctions[0]) + isNew(own.junctions[1])) + perStreet_ * isNew(own.street);
    if (own.home >= 0) {
        const int together = groups_[own.home].of(vehicle);
        const int ofVehicle = vehicle < sizeOf(homesOfVehicle_) ? homesOfVehicle_[vehicle].most() : 0;
        rise += perStray_ / 2 * ((together < groups_[own.home].most() ? 1 : 0) + (together < ofVehicle ? 1 : 0));
    }
    return rise;
}

void JunctionSharing::handOver(TaskIndex task, int vehicle) {
    count(memberships_[task], std::exchange(vehicleOfTask_[task], vehicle), -1);
    count(memberships_[task], vehicle, 1);
}

void JunctionSharing::count(const Membership& task, int vehicle, int change) {
    if (vehicle < 0) {
        return;
    }
    for (const int junction : task.junctions) {
        sharedJunctions_ += junction < 0 ? 0 : groups_[junction].add(vehicle, change);
    }
    sharedStreets_ += task.street < 0 ? 0 : groups_[task.street].add(vehicle, change);
    if (task.home >= 0) {
        homesOfVehicle_.resize(std::max(sizeOf(homesOfVehicle_), vehicle + 1));
        const auto kept = [&] { return groups_[task.home].most() + homesOfVehicle_[vehicle].most(); };
        const int before = kept();
        groups_[task.home].add(vehicle, change);
        homesOfVehicle_[vehicle].add(task.home, change);
        strayHalves_ += 2 * change - (kept() - before);
    }
}

} // namespace scarp
