#pragma once

#include "engine/model/problem/problem.h"
#include "engine/support/random.h"

namespace scarp {

/// Moves the borders between districts to where few streets cross them, such as a river or a railway.
///
/// Near tasks of one district are merged again and again. Then clusters change district by annealing, from the
/// largest to single tasks. METIS does the like, but cannot start from given districts, and traps SIGTERM meanwhile.
class Borders {
public:
    /// Each task's weight counts towards its district's size.
    Borders(const Problem& problem, std::span<const double> weights);

    /// `districtOf` has an entry for each task. The districts end close to the sizes wanted.
    void redraw(std::vector<int>& districtOf, std::span<const double> wanted, Random& random) const;

    /// Clusters of tasks, and what it costs to part them.
    struct Level {
        struct Tie {
            int other;
            float strength;
        };

        std::vector<double> weights;
        std::vector<std::vector<Tie>> ties;

        void tie(int one, int other, float strength);
    };

private:
    Level tasks_;
};

} // namespace scarp
