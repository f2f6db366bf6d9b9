#include "engine/search/start/borders.h"

#include <cmath>
#include <numeric>

namespace scarp {
namespace {

using Level = Borders::Level;

/// Two tasks that alone meet at a junction have a tie of 1. These are for those along one named street, and for near
/// tasks that do not meet, which keeps a district together where its streets are not.
constexpr float kAlongStreet = 1.3F;
constexpr float kNearOnly = 0.1F;
constexpr int kFewestTies = 4;
/// Merging ends at so many clusters in a district. Fewer move borders further, and disturb the sizes more.
constexpr int kClustersInDistrict = 10;
constexpr double kLeastShrinking = 0.9;
/// Passes over the borders at each level, and their temperatures in mean ties.
constexpr int kBorderPasses = 40;
constexpr double kHotBorders = 0.8;
constexpr double kColdBorders = 0.08;
/// In mean ties, for a district that is one mean cluster off its size. It grows with the square.
constexpr double kWrongSize = 0.1;
/// Of its size, what no district may lose. It would else vanish, and its border with it.
constexpr double kMostLacking = 0.4;

/// Pairs each cluster with that of its district to which it is most strongly tied. Returns the pair of each.
std::vector<int> pairsOf(const Level& level, std::span<const int> districtOf, Random& random) {
    std::vector<int> order(level.weights.size());
    std::iota(order.begin(), order.end(), 0);
    random.shuffle(order);
    std::vector<int> pairOf(order.size(), -1);
    int pairs = 0;
    for (const int cluster : order) {
        if (pairOf[cluster] >= 0) {
            continue;
        }
        int partner = cluster;
        double best = 0;
        for (const auto [other, strength] : level.ties[cluster]) {
            const double pull = strength / std::sqrt(level.weights[other]);
            if (pairOf[other] < 0 && districtOf[other] == districtOf[cluster] && pull > best) {
                partner = other;
                best = pull;
            }
        }
        pairOf[cluster] = pairOf[partner] = pairs++;
    }
    return pairOf;
}

Level mergedLevel(const Level& level, std::span<const int> pairOf) {
    const std::size_t count = std::ranges::max(pairOf) + 1;
    Level merged{std::vector<double>(count), std::vector<std::vector<Level::Tie>>(count)};
    for (int cluster = 0; cluster < sizeOf(pairOf); ++cluster) {
        merged.weights[pairOf[cluster]] += level.weights[cluster];
        for (const auto [other, strength] : level.ties[cluster]) {
            if (pairOf[cluster] < pairOf[other]) {
                merged.tie(pairOf[cluster], pairOf[other], strength);
            }
        }
    }
    return merged;
}

void annealBorders(const Level& level, std::vector<int>& districtOf, std::span<const double> wanted, Random& random) {
    std::vector<double> surplus(wanted.size());
    std::ranges::transform(wanted, surplus.begin(), std::negate());
    double ties = 0;
    double strengths = 0;
    double meanWeight = 0;
    for (int cluster = 0; cluster < sizeOf(districtOf); ++cluster) {
        surplus[districtOf[cluster]] += level.weights[cluster];
        meanWeight += level.weights[cluster] / sizeOf(districtOf);
        for (const Level::Tie& tie : level.ties[cluster]) {
            ++ties;
            strengths += tie.strength;
        }
    }
    const double meanTie = strengths / std::max(1.0, ties);
    const double forSize = kWrongSize * meanTie / (meanWeight * meanWeight);
    for (int pass = 0; pass < kBorderPasses; ++pass) {
        const double temperature =
            meanTie * kHotBorders * std::pow(kColdBorders / kHotBorders, pass / (kBorderPasses - 1.0));
        for (int cluster = 0; cluster < sizeOf(districtOf); ++cluster) {
            const std::vector<Level::Tie>& own = level.ties[cluster];
            const int from = districtOf[cluster];
            const int to = own.empty() ? from : districtOf[own[random.below(sizeOf(own))].other];
            if (to == from) {
                continue;
            }
            const double weight = level.weights[cluster];
            double rise = 2 * forSize * weight * (weight + surplus[to] - surplus[from]);
            for (const auto [other, strength] : own) {
                rise += districtOf[other] == from ? strength : districtOf[other] == to ? -strength : 0;
            }
            if (weight - surplus[from] < kMostLacking * wanted[from] &&
                rise < -temperature * std::log(1 - random.uniform())) {
                districtOf[cluster] = to;
                surplus[from] -= weight;
                surplus[to] += weight;
            }
        }
    }
}

void redrawFrom(const Level& level, std::vector<int>& districtOf, std::span<const double> wanted, Random& random) {
    if (sizeOf(districtOf) > kClustersInDistrict * sizeOf(wanted)) {
        const std::vector<int> pairOf = pairsOf(level, districtOf, random);
        const Level merged = mergedLevel(level, pairOf);
        std::vector<int> districtOfPair(merged.weights.size());
        if (sizeOf(districtOfPair) < kLeastShrinking * sizeOf(districtOf)) {
            for (std::size_t cluster = 0; cluster < pairOf.size(); ++cluster) {
                districtOfPair[pairOf[cluster]] = districtOf[cluster];
            }
            redrawFrom(merged, districtOfPair, wanted, random);
            std::ranges::transform(pairOf, districtOf.begin(), [&](int pair) { return districtOfPair[pair]; });
        }
    }
    annealBorders(level, districtOf, wanted, random);
}

} // namespace

void Borders::Level::tie(int one, int other, float strength) {
    for (const auto& [from, to] : {std::pair(one, other), std::pair(other, one)}) {
        const auto known = std::ranges::find(ties[from], to, &Tie::other);
        (known != ties[from].end() ? *known : ties[from].emplace_back(Tie{to, 0})).strength += strength;
    }
}

Borders::Borders(const Problem& problem, std::span<const double> weights)
    : tasks_{{weights.begin(), weights.end()}, std::vector<std::vector<Level::Tie>>(weights.size())} {
    const auto meets = [](const Task& one, int junction) {
        return one.junctions[0] == junction || one.junctions[1] == junction;
    };
    for (TaskIndex index = 0; index < problem.taskCount(); ++index) {
        const Task& task = problem.task(index);
        int met = 0;
        for (const int junction : task.junctions) {
            const auto isThere = [&](TaskIndex other) { return meets(problem.task(other), junction); };
            const auto others = static_cast<float>(std::ranges::count_if(task.near, isThere));
            for (const TaskIndex other : task.near) {
                if (isThere(other)) {
                    const bool alongStreet = task.street >= 0 && task.street == problem.task(other).street;
                    tasks_.tie(index, other, (alongStreet ? kAlongStreet : 1) / (others > 1 ? 2 * others + 1 : 2));
                    ++met;
                }
            }
        }
        for (int rank = met; rank < std::min(kFewestTies, sizeOf(task.near)); ++rank) {
            tasks_.tie(index, task.near[rank], kNearOnly / 2);
        }
    }
}

void Borders::redraw(std::vector<int>& districtOf, std::span<const double> wanted, Random& random) const {
    redrawFrom(tasks_, districtOf, wanted, random);
}

} // namespace scarp
