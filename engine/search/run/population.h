#pragma once

#include "engine/rules/fitness.h"
#include "engine/search/price/penalties.h"
#include "engine/support/random.h"

namespace scarp {

/// A chromosome is its plan's giant tour.
struct Individual {
    Plan plan;
    Fitness fitness;
    /// What its annealing learnt, which its children start with.
    Penalties penalties;
};

/// Individuals with pairwise different fitness, best first.
class Population {
public:
    [[nodiscard]] int size() const { return sizeOf(members_); }
    [[nodiscard]] const Individual& operator[](int rank) const { return members_[rank]; }

    /// Whether a member, other than the one at `exceptRank`, has this fitness.
    [[nodiscard]] bool hasClone(Fitness fitness, int exceptRank = -1) const;
    /// Does nothing for a clone.
    void add(Individual individual);
    void remove(int rank) { members_.erase(members_.begin() + rank); }

    /// Two different members where there are two, each the winner of a binary tournament.
    [[nodiscard]] std::pair<const Individual*, const Individual*> selectParents(Random& random) const;

private:
    std::vector<Individual> members_;
};

/// The share of tasks that would have to change round to turn one plan into the other, roughly. Order is ignored,
/// because one set of streets can be driven in many orders at the same cost.
[[nodiscard]] double planDistance(const Plan& one, const Plan& other, int taskCount);

} // namespace scarp
