#pragma once

#include <algorithm>
#include <numeric>
#include <vector>

namespace scarp {

/// The low end of the Poisson-binomial law of the number of trips that overflow.
class MoveCount {
public:
    /// Tracks nothing, and costs nothing to copy.
    MoveCount() = default;
    explicit MoveCount(int mostMoves) : chanceOf_(mostMoves + 1) { chanceOf_[0] = 1; }

    [[nodiscard]] bool tracked() const { return !chanceOf_.empty(); }
    [[nodiscard]] double chanceOfAtMost() const { return std::accumulate(chanceOf_.begin(), chanceOf_.end(), 0.0); }

    void addTrip(double overflow) {
        double fewer = 0;
        for (double& chance : chanceOf_) {
            const double before = chance;
            chance = before * (1 - overflow) + fewer * overflow;
            fewer = before;
        }
    }

    /// For a trip that may overflow several times. Given that it does, the count is one of the two nearest its mean.
    void addTrip(double overflow, double meanMoves) {
        const double mean = overflow > 0 ? std::max(1.0, meanMoves / overflow) : 1;
        const auto fewer = static_cast<std::size_t>(mean);
        const double more = mean - static_cast<double>(fewer);
        for (std::size_t moves = chanceOf_.size(); moves-- > 0;) {
            const auto before = [&](std::size_t added) { return moves >= added ? chanceOf_[moves - added] : 0; };
            chanceOf_[moves] =
                (1 - overflow) * before(0) + overflow * ((1 - more) * before(fewer) + more * before(fewer + 1));
        }
    }

    /// Adds the moves of a round that is, with these weights, one of several.
    template <class Nodes> void addMixture(const Nodes& nodes, const std::vector<MoveCount>& counts) {
        std::vector<double> mixed(chanceOf_.size());
        for (const auto& [index, weight] : nodes) {
            for (std::size_t moves = 0; moves < mixed.size(); ++moves) {
                mixed[moves] += weight * counts[index].chanceOf_[moves];
            }
        }
        for (std::size_t moves = chanceOf_.size(); moves-- > 0;) {
            chanceOf_[moves] = std::inner_product(chanceOf_.rend() - static_cast<int>(moves) - 1, chanceOf_.rend(),
                                                  mixed.begin(), 0.0);
        }
    }

    /// Undoes addTrip() for one move at most. Rounding errors stay small for a probability up to one half.
    void removeTrip(double overflow) {
        double fewer = 0;
        for (double& chance : chanceOf_) {
            fewer = chance = (chance - fewer * overflow) / (1 - overflow);
        }
    }

    /// Whether every tracked number of moves is at least as unlikely to be exceeded here as in `other`.
    [[nodiscard]] bool atLeastAsCalmAs(const MoveCount& other) const {
        double lead = 0;
        for (std::size_t moves = 0; moves < chanceOf_.size(); ++moves) {
            lead += chanceOf_[moves] - other.chanceOf_[moves];
            if (lead < 0) {
                return false;
            }
        }
        return true;
    }

private:
    std::vector<double> chanceOf_;
};

} // namespace scarp
