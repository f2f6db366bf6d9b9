#pragma once

#include "engine/risk/simulation/simulation.h"

namespace scarp {

/// Computes a simulation's figures, intervals and percentiles from its days.
void summariseDays(Simulation& simulation, int plannedTrips);

[[nodiscard]] Simulation::Finish summariseFinishes(std::vector<double> seconds, double overtimeShare);

/// The unloadings that levels add and leave out on an average day.
struct Decisions {
    double chosen = 0;
    double skipped = 0;
};

[[nodiscard]] Decisions meanDecisions(const Simulation& simulation);
struct Difference {
    double mean = 0;
    Interval interval;
};

/// A plan's daily cost less the reference's, paired day by day. Both must have faced the same days.
[[nodiscard]] Difference costDifference(const Simulation& plan, const Simulation& reference);

/// Whether the formulas' mean cost or overflow chance differs from the simulation's by more than sampling explains,
/// and by enough to matter: 0.5% of the cost, or 2 points of the chance.
[[nodiscard]] bool formulaDeparts(const RiskFigures& formula, const Simulation& simulation);

} // namespace scarp
