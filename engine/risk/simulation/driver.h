#pragma once

#include "engine/risk/simulation/simulation.h"

namespace scarp {

/// Drives a plan through one day's demands. The problem and the plan must outlive it.
class Driver {
public:
    Driver(const Problem& fleet, const Plan& plan, const Levels& levels);

    /// Calls onMove for each departure from the plan, in order, with all demands multiplied by `scale`.
    template <class OnMove> void drive(std::span<const double> demands, double scale, OnMove onMove) const {
        using enum ExtraMove::Kind;

        double load = 0;
        for (const Stretch& stretch : stretches_) {
            const DrivenTrip& trip = trips_[stretch.trip];
            const double limit = trip.problem->loadLimit() / scale;
            int position = stretch.first;
            const double opening = demands[taskOf(trip.arcs[position])];
            const bool fits = load + opening <= limit;
            const bool unloads = !fits || load > stretch.level / scale;
            if (unloads == (position > 0)) {
                const Distance detour = trip.detours[position];
                onMove(ExtraMove{stretch.trip, position, unloads ? detour : -detour,
                                 !unloads                       ? skipped
                                 : load > stretch.level / scale ? chosen
                                                                : forced});
            }
            load = unloads ? lastPartOf(opening, limit, stretch.trip, position, onMove) : load + opening;
            while (++position < stretch.end) {
                const double demand = demands[taskOf(trip.arcs[position])];
                load += demand;
                if (load > limit) [[unlikely]] {
                    onMove(ExtraMove{stretch.trip, position, trip.detours[position]});
                    load = lastPartOf(demand, limit, stretch.trip, position, onMove);
                }
            }
        }
    }

    /// The time that the move adds. Needs a working day.
    [[nodiscard]] double secondsOf(const ExtraMove& move) const;

private:
    struct DrivenTrip {
        const Problem* problem;
        std::span<const Arc> arcs;
        /// Before each task. The first is that of the planned unloading, if the round has an earlier trip.
        std::vector<Distance> detours;
    };
    /// Tasks of one trip with no checkpoint between them.
    struct Stretch {
        int trip;
        int first;
        int end;
        /// That holds before the first. It is negative where the vehicle is always empty.
        double level;
    };

    /// What an empty vehicle holds after this task and the further moves that it takes.
    template <class OnMove>
    double lastPartOf(double demand, double limit, int trip, int position, OnMove& onMove) const {
        for (int moves = 0; demand > limit && moves < kMostFurtherMoves; ++moves) {
            onMove(ExtraMove{trip, position, trips_[trip].problem->furtherMove(trips_[trip].arcs[position]).cost,
                             ExtraMove::Kind::further});
            demand -= limit;
        }
        return demand;
    }

    std::vector<DrivenTrip> trips_;
    std::vector<Stretch> stretches_;
};

} // namespace scarp
