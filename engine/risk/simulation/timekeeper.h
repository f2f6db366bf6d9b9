#pragma once

#include "engine/risk/demand/day_sampler.h"
#include "engine/risk/simulation/driver.h"

namespace scarp {

/// Tells when each vehicle finishes its day, and its last task of each priority. Without a working day there are no
/// vehicles. The problem and the plan must outlive it.
class Timekeeper {
public:
    /// What one simulated day came to.
    struct Times {
        /// For each vehicle: its work so far, and in the end its clock time.
        std::vector<double> vehicles;
        /// The same for each mark.
        std::vector<double> marks;
        /// 1 where late.
        std::vector<int> lateVehicles;
        std::vector<int> latePriorities;
        /// In internal cost units.
        double overtimePay = 0;
    };

    Timekeeper(const Problem& problem, const Plan& plan);

    [[nodiscard]] int vehicleCount() const { return sizeOf(planned_); }
    [[nodiscard]] int priorityCount() const { return problem_.day() ? sizeOf(problem_.day()->priorities) : 0; }

    /// Begins a day with these demands, before any extra depot move.
    void start(std::span<const double> demands, Times& times) const;
    void add(const ExtraMove& move, const Driver& driver, Times& times) const;
    /// Brings in each crew's pace and break.
    void finish(const DaySampler& sampler, int day, Times& times) const;

private:
    /// The end of a round's last task of one priority.
    struct Mark {
        int round;
        int priority;
        /// Among the round's tasks.
        int position;
        double planned;
    };

    const Problem& problem_;
    const Plan& plan_;
    std::vector<double> planned_;
    std::vector<std::vector<Arc>> tours_;
    /// For each trip, its round and the position there of its first task.
    std::vector<Plan::Place> starts_;
    /// In driving order.
    std::vector<Mark> marks_;
};

} // namespace scarp
