#include "engine/search/anneal/round_groups.h"

namespace scarp {

RoundGrouper::RoundGrouper(const Problem& problem, const Plan& plan)
    : problem_(problem), roundOf_(problem.taskCount()) {
    for (int round = 0; round < plan.roundCount(); ++round) {
        untaken_.push_back(round);
        for (const Arc arc : tours_.emplace_back(giantTour(plan.rounds[round]))) {
            roundOf_[taskOf(arc)] = round;
        }
    }
}

std::vector<int> RoundGrouper::takeGroup(int rounds, int tasks, Random& random) {
    constexpr int kContacts = 12;
    random.shuffle(untaken_);
    std::vector<double> contact(tours_.size());
    std::vector<int> group;
    while (!untaken_.empty() && sizeOf(group) < rounds && tasks > 0) {
        const auto closest =
            std::ranges::max_element(untaken_, {}, [&](int round) { return contact[round] / sizeOf(tours_[round]); });
        group.push_back(*closest);
        untaken_.erase(closest);
        const std::vector<Arc>& tour = tours_[group.back()];
        tasks -= sizeOf(tour);
        // A random weight for each member keeps the borders of groups from falling in the same place every time.
        const double weight = 0.1 + random.uniform();
        for (const Arc arc : tour) {
            const std::vector<TaskIndex>& near = problem_.task(taskOf(arc)).near;
            for (int rank = 0; rank < std::min(kContacts, sizeOf(near)); ++rank) {
                contact[roundOf_[near[rank]]] += weight;
            }
        }
    }
    return group;
}

} // namespace scarp
