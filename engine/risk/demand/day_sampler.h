#pragma once

#include "engine/model/plan/plan.h"
#include "engine/risk/demand/factor.h"

namespace scarp {

/// Draws every task's demand for numbered days.
///
/// A day depends on the seed and its number alone. So all plans face the same days, any thread can draw any day,
/// and a day can be drawn again instead of stored. A round's factors go by its lowest task, so that plans
/// share them as far as they can.
class DaySampler {
public:
    DaySampler(const Problem& problem, const Plan& plan, const DemandModel& demand, std::uint64_t seed);

    /// Fills `demands`, which has a place for each task. A task's own draw is repeated until it fits the vehicle.
    void draw(int day, std::span<double> demands) const;

    /// The same for one round alone, with the same factors but other draws for its tasks.
    void drawRound(int day, int round, std::span<double> demands) const;
    /// The factor on all of a round's times.
    [[nodiscard]] double pace(int day, int round) const;

private:
    enum class Stream { day, round, pace };

    [[nodiscard]] double dayFactor(int day, Random& random) const;
    /// `taskAt` gives the tasks for 0 to before `count`.
    template <class TaskAt>
    void drawTasks(int count, TaskAt taskAt, double factor, Random& random, std::span<double> demands) const;

    [[nodiscard]] Random streamFor(Stream stream, TaskIndex task, int day) const;
    /// In a week, where each of its days has its own; otherwise 1.
    [[nodiscard]] double weekdayFactor(int day, int round) const;
    void applyRoundFactors(int day, std::span<double> demands) const;

    /// Mean and deviation (normal; of the logarithm for lognormal), shape and scale (gamma), or the mean (Poisson).
    /// A scale of 0 marks a demand that is always `location`.
    struct Parameters {
        double location;
        double scale;
        /// What the vehicle that serves it holds.
        double limit = 0;
    };

    DemandModel demand_;

    std::uint64_t seed_;
    std::vector<Parameters> tasks_;
    /// The tasks of each, in rising order.
    std::vector<std::vector<TaskIndex>> rounds_;
    /// The day of each; empty without a week.
    std::vector<int> weekdays_;
};

} // namespace scarp
