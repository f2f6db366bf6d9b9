#pragma once

#include "engine/day/checkpoint.h"
#include "engine/day/ledger.h"
#include "engine/day/stops.h"

namespace scarp {

/// What a day brings. The planned day has no quantities: each is at its mean, and nothing overflows.
struct Conditions {
    /// By task. With these, the stops must have their detours.
    std::span<const double> quantities;
    /// With the quantities, for each stop: the crew unloads before this task if the load is higher.
    std::span<const double> levels;
    /// Factors on all quantities, and on all times.
    double scale = 1;
    double pace = 1;
};

/// For Conditions. Where the plan's levels have none, crews unload as planned.
[[nodiscard]] std::vector<double> levelsAt(const StopList& round, const Levels& levels);

/// What a crew does otherwise than planned, before the task at `position` in `trip`.
struct ExtraMove {
    enum class Kind {
        /// The task does not fit.
        forced,
        /// The task is more than a whole load, so the vehicle goes from its start and comes back there.
        further,
        /// The load is above a level.
        chosen,
        /// It is not, so the unloading before this trip is left out. The cost is negative.
        skipped
    };

    int trip = 0;
    int position = 0;
    Cost cost = 0;
    Kind kind = Kind::forced;

    [[nodiscard]] bool isDecision() const { return kind == Kind::chosen || kind == Kind::skipped; }
};

/// The base of those who watch a drive, and see nothing else.
struct Onlooker {
    void moves(const Stop& /*before*/, const ExtraMove& /*move*/) {}
    /// `work` is the time so far without the break, and `lateness` how far that is past the stop's deadline.
    void leaves(const Stop& /*stop*/, double /*work*/, double /*lateness*/) {}
};

/// Drives one round through one day.
template <class Observer = Onlooker>
Ledger drive(const Problem& fleet, const StopList& round, const Conditions& day = {}, Observer&& observer = {}) {
    using enum ExtraMove::Kind;
    const Problem& problem = fleet.ofType(round.type);
    const double limit = problem.loadLimit();
    const double handling = problem.vehicle().secondsPerUnit;
    const bool hasDeadlines = problem.hasDeadlines();
    Ledger ledger;
    Outlay added;
    double load = 0;
    double beyondMeans = 0;
    const auto move = [&](const Stop& stop, ExtraMove::Kind kind, const Outlay& outlay) {
        added = added + outlay;
        ++(kind == chosen ? ledger.chosen : kind == skipped ? ledger.skipped : ledger.extraMoves);
        observer.moves(stop, {stop.trip, stop.position, outlay.cost, kind});
    };
    const auto workAt = [&](const Stop& stop) {
        return day.pace * (stop.done.seconds + added.seconds + handling * beyondMeans);
    };
    const double* level = day.levels.data();
    for (const Stop& stop : round.stops) {
        const bool isTask = stop.kind == Stop::Kind::task;
        if (isTask && level != nullptr) {
            const double quantity = day.scale * day.quantities[taskOf(stop.index)];
            const bool choosesTo = load > level[&stop - round.stops.data()];
            const bool unloads = choosesTo || load + quantity > limit;
            if (unloads == (stop.position > 0)) [[unlikely]] {
                move(stop,
                     !unloads    ? skipped
                     : choosesTo ? chosen
                                 : forced,
                     unloads ? stop.detour : Outlay() - stop.detour);
            }
            load = unloads ? quantity : load + quantity;
            for (int loads = 0; load > limit && loads < kMostFurtherMoves; ++loads, load -= limit) {
                move(stop, further, stop.further);
            }
            beyondMeans += quantity - problem.demand(stop.index);
        }
        double lateness = 0;
        if (hasDeadlines && isTask) {
            lateness =
                std::max(0.0, workAt(stop) - problem.day()->workLimitOf(problem.task(taskOf(stop.index)).priority));
            ledger.lateness = std::max(ledger.lateness, lateness);
        }
        observer.leaves(stop, workAt(stop), lateness);
    }
    const Outlay all = round.planned() + added;
    ledger.finish = ledger.seconds = workAt(round.stops.back());
    ledger.cost = static_cast<double>(all.cost) + problem.vehicle().costOfSecond * (ledger.seconds - all.seconds);
    ledger.metres = all.metres;
    ledger.fees = all.fees;
    if (const std::optional<DayRules>& rules = problem.day()) {
        ledger.finish = rules->clockAfter(ledger.seconds);
        ledger.overtime = ledger.seconds > rules->shiftLimit() ? ledger.seconds - rules->shift : 0;
        ledger.cost += rules->overtimePremium * ledger.overtime;
    }
    return ledger;
}

} // namespace scarp
