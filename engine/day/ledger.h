#pragma once

#include "engine/model/fleet/fleet.h"

namespace scarp {

/// What one round came to on one day. Every reported figure of distance, time, cost and money is made of these.
struct Ledger {
    /// By the plan's own measure, in internal units.
    double cost = 0;
    double metres = 0;
    /// The work, and the clock time at which it ends, which counts the break.
    double seconds = 0;
    double finish = 0;
    /// The seconds past the shift, and the most by which any task passes its deadline.
    double overtime = 0;
    double lateness = 0;
    double fees = 0;
    int extraMoves = 0;
    /// Unloadings that levels added, and left out. They are no extra moves.
    int chosen = 0;
    int skipped = 0;

    [[nodiscard]] double money(const Rates& rates) const {
        return rates.fixed + rates.moneyFor(metres / 1000, seconds) + rates.premium() * overtime + fees;
    }
};

} // namespace scarp
