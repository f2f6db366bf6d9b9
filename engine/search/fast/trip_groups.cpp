#include "engine/search/fast/trip_groups.h"

namespace scarp {

std::vector<Day> unitsOf(const Problem& problem, const Plan& plan) {
    if (problem.day()) {
        return daysOf(plan);
    }
    std::vector<Day> units;
    units.reserve(plan.size());
    for (const Trip& trip : plan) {
        units.emplace_back(&trip, 1);
    }
    return units;
}

Plan joined(const std::vector<Day>& units) {
    Plan plan;
    for (const Day unit : units) {
        Trip& whole = plan.emplace_back();
        for (const Trip& trip : unit) {
            whole.insert(whole.end(), trip.begin(), trip.end());
        }
    }
    return plan;
}

void appendUnit(const Problem& problem, Day unit, Plan& plan) {
    const int vehicle = problem.day() ? vehicleCount(plan) : 0;
    for (const Trip& trip : unit) {
        if (!trip.empty()) {
            plan.emplace_back(trip).vehicle = vehicle;
        }
    }
}

TripGrouper::TripGrouper(const Problem& problem, const Plan& plan)
    : problem_(problem), plan_(plan), tripOf_(problem.taskCount()) {
    for (int trip = 0; trip < sizeOf(plan); ++trip) {
        untaken_.push_back(trip);
        for (const Arc arc : plan[trip]) {
            tripOf_[taskOf(arc)] = trip;
        }
    }
}

std::vector<int> TripGrouper::takeGroup(int trips, int tasks, Random& random) {
    constexpr int kContacts = 12;
    random.shuffle(untaken_);
    std::vector<double> contact(plan_.size());
    std::vector<int> group;
    while (!untaken_.empty() && sizeOf(group) < trips && tasks > 0) {
        const auto closest =
            std::ranges::max_element(untaken_, {}, [&](int trip) { return contact[trip] / sizeOf(plan_[trip]); });
        group.push_back(*closest);
        untaken_.erase(closest);
        const Trip& trip = plan_[group.back()];
        tasks -= sizeOf(trip);
        // A random weight for each member keeps the borders of groups from falling in the same place every time.
        const double weight = 0.1 + random.uniform();
        for (const Arc arc : trip) {
            const std::vector<TaskIndex>& near = problem_.task(taskOf(arc)).near;
            for (int rank = 0; rank < std::min(kContacts, sizeOf(near)); ++rank) {
                contact[tripOf_[near[rank]]] += weight;
            }
        }
    }
    return group;
}

} // namespace scarp
