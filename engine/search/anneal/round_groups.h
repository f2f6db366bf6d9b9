#pragma once

#include "engine/model/plan/plan.h"
#include "engine/support/random.h"

namespace scarp {

/// Deals a plan's rounds into groups of neighbours. The problem must outlive it.
class RoundGrouper {
public:
    RoundGrouper(const Problem& problem, const Plan& plan);

    /// Grows a group from a random round that no group has yet, until it has `rounds` rounds or `tasks` tasks.
    /// Returns the rounds' indices, and none once all are taken.
    [[nodiscard]] std::vector<int> takeGroup(int rounds, int tasks, Random& random);

private:
    const Problem& problem_;
    std::vector<std::vector<Arc>> tours_;
    std::vector<int> roundOf_;
    std::vector<int> untaken_;
};

} // namespace scarp
