#pragma once

#include "engine/risk/formulas/objective.h"
#include "engine/risk/simulation/simulation.h"

#include <optional>

namespace scarp {

/// A cap on a chance that the simulated days pass by more than sampling explains.
struct MissedCap {
    /// The vehicle that works overtime; empty for the objective's own limit.
    std::optional<int> vehicle;
    double cap = 0;
    double simulated = 0;
    /// What the formula gives for the same chance.
    double forecast = 0;
};

[[nodiscard]] bool capsAChance(const Objective& objective);

/// The worst miss, if any. Where all caps hold, one is reported by chance at most `doubt` of the time.
[[nodiscard]] std::optional<MissedCap> missedCap(const Objective& objective, const Forecast& forecast,
                                                 const Simulation& simulation, double doubt = 0.025);

} // namespace scarp
