#include "engine/search/run/population.h"

namespace scarp {

bool Population::hasClone(Fitness fitness, int exceptRank) const {
    return std::ranges::any_of(members_, [&](const Individual& each) {
        return &each - members_.data() != exceptRank && each.fitness.sameAs(fitness);
    });
}

void Population::add(Individual individual) {
    if (!hasClone(individual.fitness)) {
        const auto place = std::ranges::upper_bound(members_, individual.fitness, std::less(), &Individual::fitness);
        members_.insert(place, std::move(individual));
    }
}

std::pair<const Individual*, const Individual*> Population::selectParents(Random& random) const {
    const auto tournament = [&](int entrants) {
        const int one = random.below(entrants);
        return std::min(one, random.below(entrants));
    };
    const int first = tournament(size());
    const int second = size() > 1 ? tournament(size() - 1) : -1;
    return {&members_[first], &members_[second < 0 ? first : second + (second >= first ? 1 : 0)]};
}

double planDistance(const Plan& one, const Plan& other, int taskCount) {
    std::vector<int> roundOf(taskCount);
    for (int round = 0; round < other.roundCount(); ++round) {
        for (const Arc arc : giantTour(other.rounds[round])) {
            roundOf[taskOf(arc)] = round;
        }
    }
    int kept = 0;
    std::vector<int> shared(other.rounds.size());
    for (const Round& round : one.rounds) {
        std::ranges::fill(shared, 0);
        for (const Arc arc : giantTour(round)) {
            ++shared[roundOf[taskOf(arc)]];
        }
        kept += std::ranges::max(shared);
    }
    return 1 - static_cast<double>(kept) / taskCount;
}

} // namespace scarp
