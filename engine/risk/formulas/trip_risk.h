#pragma once

#include "engine/support/basics.h"
#include "engine/support/named.h"

namespace scarp {

/// The first two allow a trip one extra depot move, and differ in where it is.
enum class Formula { anyTask, lastTask, everyMove };

inline constexpr std::array<Named<Formula>, 3> kFormulaNames{
    {{Formula::anyTask, "any-task"}, {Formula::lastTask, "last-task"}, {Formula::everyMove, "every-move"}}};

struct TripRisk {
    double overflowProbability = 0;
    double meanExtraCost = 0;
    double extraCostVariance = 0;
    /// Of the number of extra depot moves.
    double meanMoves = overflowProbability;
    double movesVariance = overflowProbability - overflowProbability * overflowProbability;
};

/// One task, as tripRisk() walks a trip backwards.
struct RiskStep {
    double demand;
    double variance;
    /// Of an extra depot move just before this task.
    Distance detour;
};

/// The formulas of one move, for the search and for reports alike. `everyMove` gets that of `anyTask`.
///
/// `load` and `variance` are the trip's totals, chance(load, variance) is the probability that such a load does not
/// fit, and each call of stepBack() gives one more task from the end. The walk ends where the chance becomes 0.
template <class Chance, class StepBack>
[[nodiscard]] TripRisk tripRisk(Formula formula, int taskCount, double load, double variance, const Chance& chance,
                                StepBack stepBack) {
    const double overflow = taskCount > 1 ? chance(load, variance) : 0;
    double mean = 0;
    double meanSquare = 0;
    for (double later = overflow; later > 0;) {
        const RiskStep step = stepBack();
        load -= step.demand;
        variance -= step.variance;
        const bool earlierTasksFit = --taskCount == 1 || formula == Formula::lastTask;
        const double earlier = earlierTasksFit ? 0 : chance(load, variance);
        const double weighted = (later - earlier) * step.detour;
        mean += weighted;
        meanSquare += weighted * step.detour;
        later = earlier;
    }
    return {overflow, mean, std::max(0.0, meanSquare - mean * mean)};
}

} // namespace scarp
