#pragma once

#include "engine/search/moves/near_links.h"
#include "engine/search/run/monitor.h"
#include "engine/search/state/day_plan.h"
#include "engine/support/random.h"

namespace scarp {

/// On one thread, for turning seconds into sweeps when a run is sized. An error of two or three times does little harm.
inline constexpr double kSweepsInSecond = 4000;

/// An amount of one thread's work: sweeps where the run must be repeatable, otherwise seconds.
struct Allowance {
    double amount = 0;
    bool inSeconds = false;

    [[nodiscard]] Allowance times(double factor) const { return {amount * factor, inSeconds}; }
};

/// The temperature falls geometrically from `hot` to `cold`, in internal cost units, as the allowance is used.
struct Cooling {
    double hot = 0;
    double cold = 0;
    Allowance allowance;
    /// How far the whole cooling is at the start and at the end of this part of it.
    double from = 0;
    double until = 1;

    [[nodiscard]] double temperatureAt(double progress) const { return hot * std::pow(cold / hot, progress); }
    [[nodiscard]] Cooling part(double start, double end, Allowance own) const {
        return {temperatureAt(start), temperatureAt(end), own, start, end};
    }
};

struct AnnealingStart {
    /// May lack tasks.
    Plan plan;
    /// What an earlier run learnt; zero if there was none.
    Penalties penalties;
    /// The tally of the other trips, when the scorer's problem is a region.
    std::optional<Tally> background;
    /// With a working day or a week, the vehicles that may be used on a day; 0 for those of the plan.
    int fleet = 0;
    /// What the fleet has left for a region.
    std::optional<Quota> spare;
    /// Of the scorer's problem, where its trips are long enough to be relinked.
    const NearLinks* links = nullptr;
    /// Whether only the last plan is wanted, and not the best. That spares a relinked region much counting.
    bool passing = false;
};

struct Annealed {
    /// The best plan met, and the last one that was as far inside the limit. Neither has an overloaded trip,
    /// but their days may be too long.
    Plan best;
    Plan last;
    Penalties penalties;
};

/// Simulated annealing of all days, with string removal and reconnection. A sweep is a fixed batch of both, and counts
/// as one iteration of the run. Overloads, lateness and the limit are priced by penalties that follow how often they
/// are broken.
[[nodiscard]] Annealed anneal(const Scorer& scorer, const AnnealingStart& start, const Cooling& cooling,
                              Monitor& monitor, Random& random);

} // namespace scarp
