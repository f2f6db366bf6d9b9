#pragma once

#include "engine/risk/demand.h"

namespace scarp {

/// Draws every task's demand for numbered days.
///
/// A day depends on the seed and its number alone. So all plans face the same days, any thread can draw any day,
/// and a day can be drawn again instead of stored.
class DaySampler {
public:
    DaySampler(const Problem& problem, const DemandModel& demand, std::uint64_t seed);

    /// Fills `demands`, which has a place for each task. A task's own draw is repeated until it fits the vehicle.
    void draw(int day, std::span<double> demands) const;

private:
    /// Mean and deviation (normal; of the logarithm for lognormal), shape and scale (gamma), or the mean (Poisson).
    /// A scale of 0 marks a demand that is always `location`.
    struct Parameters {
        double location;
        double scale;
    };

    DemandModel demand_;
    double limit_;
    std::uint64_t seed_;
    std::vector<Parameters> tasks_;
};

} // namespace scarp
