#pragma once

#include "engine/day/drive.h"
#include "engine/risk/formulas/forecast.h"

namespace scarp {

struct SimulationSettings {
    DemandModel demand;
    int replications = 1000;
    std::uint64_t seed = 1;
    /// 0 for all cores. The result is the same for any number.
    int threads = 0;
    /// What crews go by; empty where they unload as planned.
    Levels levels;
    /// Any of the simulation's threads may call it, one at a time.
    ShareDone progress;
};

/// A 95% confidence interval.
struct Interval {
    double low = 0;
    double high = 0;

    [[nodiscard]] bool contains(double value) const { return low <= value && value <= high; }
};

/// A plan driven on many random days. Costs are in the user's units.
struct Simulation {
    struct Day {
        double cost = 0;
        int extraMoves = 0;
        /// Unloadings that levels added, and left out. They are no extra moves.
        int chosen = 0;
        int skipped = 0;
        /// Of all rounds together. The money leaves out kilometres that were not measured.
        double seconds = 0;
        double overtime = 0;
        double money = 0;
    };

    /// When a vehicle ends its day, in seconds from the start of its shift.
    struct Finish {
        double mean = 0;
        /// It is earlier on 5% of days, and later on 5%.
        double early = 0;
        double late = 0;
        double overtimeShare = 0;
    };

    std::vector<Day> days;
    /// For each trip and position, the number of days with an extra depot move before that task. Further
    /// moves are not counted here.
    std::vector<std::vector<int>> movesBefore;
    /// For each checkpoint, the share of days on which the vehicle went to unload there, by choice or not.
    std::vector<double> unloadingShare;
    /// For each trip, the share of days on which it overflowed.
    std::vector<double> overflowShare;
    /// For each vehicle; empty without a working day. All but the share come from the first 20,000 days.
    std::vector<Finish> finishes;
    /// The share of days on which any vehicle works overtime.
    double overtimeShare = 0;
    /// For each of DayRules::priorities, the share of days on which it misses its deadline.
    std::vector<double> lateShare;

    RiskFigures figures;
    Interval meanCostInterval;
    Interval meanTripsInterval;
    Interval extraTripInterval;
    double medianCost = 0;
    double percentile95Cost = 0;
    double worst5PercentMeanCost = 0;

    /// σH / mean H, the paper's measure of robustness.
    [[nodiscard]] double variability() const { return figures.meanCost > 0 ? figures.sdCost / figures.meanCost : 0; }
};

/// Draws every demand and allows any number of extra depot moves. Throws Stopped on request.
[[nodiscard]] Simulation simulate(const Problem& problem, const Plan& plan, const SimulationSettings& settings,
                                  const std::stop_token& stop = {});

/// The same for the plan's stops, which must have their detours.
[[nodiscard]] Simulation simulate(const Problem& problem, const Plan& plan, std::span<const StopList> rounds,
                                  const SimulationSettings& settings, const std::stop_token& stop = {});

/// The extra depot moves on each of `count` days from `first` of the same simulation.
[[nodiscard]] std::vector<std::vector<ExtraMove>> replayDays(const Problem& problem, const Plan& plan,
                                                             const SimulationSettings& settings, int first, int count);

struct StressPoint {
    /// Of all demand: 0.1 is 10% more.
    double rise = 0;
    double meanCost = 0;
    double extraTripProbability = 0;
};

/// The same days with all demand changed by -10% to +30%, in steps of 5%. Throws Stopped on request.
[[nodiscard]] std::vector<StressPoint> stressTest(const Problem& problem, const Plan& plan,
                                                  const SimulationSettings& settings, const std::stop_token& stop = {});

} // namespace scarp
