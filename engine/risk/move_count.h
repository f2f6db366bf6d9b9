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

    /// Undoes addTrip(). Rounding errors stay small for a probability up to one half.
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
