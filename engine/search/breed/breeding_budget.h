#pragma once

#include "engine/search/run/run.h"
#include <cmath>

/// How the fast search spends its time and its heat.
namespace scarp::tuning {

/// Of the whole budget. More gives better founders, and less time to cross them.
inline constexpr double kFoundersShare = 0.4;
/// For bringing a first plan that has too many trips within the fleet.
inline constexpr double kWithinFleetShare = 0.1;
/// More children are each annealed for less long.
inline constexpr double kChildrenForEachMember = 15;
/// Order crossover rarely wins, but can change the number of trips at a stroke.
inline constexpr double kOrderCrossoverChance = 0.05;
/// A larger population is more varied, but each member is annealed less. Its size is the root of the sweeps for each
/// task over the first number.
inline constexpr double kSweepsForMemberSquared = 5;
inline constexpr double kLargestPopulation = 30;
/// With fewer sweeps for each task than both of these allow, one plan annealed in regions beats a population.
inline constexpr int kFewestSweepsForPopulation = 60;
inline constexpr int kSweepsForPopulationByTrip = 8;
/// Up to this many tasks a population wins whatever the budget.
inline constexpr int kTasksAlwaysBred = 500;
/// A table for more places no longer fits the cache, so regions are faster even for a short annealing.
inline constexpr int kMostPlacesAnnealedWhole = 2000;
/// At the start, plans that differ in fewer of their tasks compete. More keeps variety, but drops good plans.
inline constexpr double kCloseShare = 0.15;
/// With locks or a week there is no crossover, and one plan is annealed three times, each with this share of what is
/// left.
inline constexpr std::array kSharesWithoutCrossover{0.3, 0.5, 1.0};
/// An iteration limit this many times what the time limit affords will not be reached, so the time sizes the run.
inline constexpr double kIterationsOutOfReach = 2;

/// Shares of the founders' starting temperature. More heat forgets more of a plan, and needs longer to cool.
inline constexpr double kCold = 0.04;
inline constexpr double kWarm = 0.12;
/// Children start at up to this many times kWarm.
inline constexpr double kChildHeatRange = 3;
inline constexpr double kContinuingHeat = 2 * kWarm;
/// For a plan whose trips were just dealt to fewer vehicles.
inline constexpr double kRedealtHeat = 4 * kWarm;

/// For each task. With fewer, drawing districts once, or again and again, would take longer than the search.
inline constexpr double kFewestSweepsForDistricts = 0.25;
inline constexpr double kFewestSweepsForRedistricting = 4;
/// For relinking districts, whose shapes are good already, and for what the search for the smallest fleet has left.
inline constexpr double kDistrictsHeat = 0.4;
inline constexpr double kHeatAfterFleet = 0.32;
/// Split is made stricter by this factor, and then by its squares. Smaller steps overshoot the limit less.
inline constexpr double kFirstTightening = 1.02;
inline constexpr double kLastTightening = 1e9;

/// All threads' sweeps in a run with no limit: enough for small problems, and a wait that a planner accepts for large.
[[nodiscard]] double sweepsFor(Effort effort, double tasks);

/// Whether the plan's trips are long enough, and its tasks many enough, for ChainMoves to be the best annealing.
[[nodiscard]] bool suitsRelinking(const Problem& problem, const Plan& plan);

/// The temperatures between which a plan is annealed.
struct Heat {
    double hot = 0;
    double cold = 0;

    /// For one of the shares above, from kCold to 1.
    [[nodiscard]] double at(double share) const {
        return cold * std::pow(hot / cold, std::log(share / kCold) / -std::log(kCold));
    }
};

[[nodiscard]] Heat heatFor(const Problem& problem, const Plan& plan);

} // namespace scarp::tuning
