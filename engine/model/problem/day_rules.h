#pragma once

#include "engine/roads/graph.h"

#include <cmath>
#include <limits>

namespace scarp {

/// With these, vehicles of one type unload at sites and drive several trips a day.
///
/// Times are seconds of work, without the break, unless they are called clock times.
struct DayRules {
    static constexpr double kNever = std::numeric_limits<double>::infinity();

    struct Site {
        Vertex entry = 0;
        Vertex exit = 0;
        Distance cost = 0;
        double seconds = 0;
        /// In money.
        double fee = 0;
    };
    /// Work that is reported together, and may have a deadline.
    struct Priority {
        std::string name;
        /// A clock time.
        double deadline = kNever;
    };

    /// One that this type cannot use lies nowhere.
    std::vector<Site> sites;
    /// The most work that fits the shift; infinite without one.
    double shift = 0;
    /// The mean cost of driving along a task, and at least 1.
    double usualTaskLength = 1;
    double breakAfter = kNever;
    double breakSeconds = 0;
    /// In internal cost units, for each second past the shift.
    double overtimePremium = 0;

    /// The rest is the same for all types.
    std::vector<Priority> priorities;
    /// False if some task is late even for a vehicle that drives straight to it.
    bool deadlinesAttainable = true;
    std::optional<int> crews;
    /// Vehicles are not minimised first, since each has its price in the cost.
    bool pricesVehicles = false;
    /// The cost is the time of the days, so that no day can be made longer for nothing.
    bool costsTime = false;

    /// The shift with room for rounding in a sum of times. Compare days with this.
    [[nodiscard]] double shiftLimit() const { return shift * (1 + 1e-9); }

    [[nodiscard]] double clockAfter(double work) const {
        return work > breakAfter * (1 + 1e-9) ? work + breakSeconds : work;
    }
    /// The most work that is done by this clock time.
    [[nodiscard]] double workBy(double clock) const {
        return std::max(std::min(clock, breakAfter), clock - breakSeconds);
    }
    /// The most work that may come before a task of this priority is done, with room for rounding.
    [[nodiscard]] double workLimitOf(int priority) const {
        return priority < 0 ? kNever : workBy(priorities[priority].deadline) * (1 + 1e-9);
    }
    [[nodiscard]] bool hasDeadlines() const {
        return std::ranges::any_of(priorities, [](const Priority& each) { return each.deadline < kNever; });
    }
};

} // namespace scarp
