#pragma once

#include "engine/model/plan/working_day.h"

namespace scarp {

/// When things are planned to happen, in seconds from the start of the vehicle's day, and with its break.
struct TripTimes {
    struct Rest {
        /// Of this trip's tasks, those that come before it.
        int tasksDone = 0;
        double start = 0;
        double end = 0;
    };

    double start = 0;
    double unloadStart = 0;
    double unloadEnd = 0;
    double end = 0;
    std::optional<Rest> rest;
    std::vector<double> taskEnds;
};

/// One for each trip, or none without a working day.
[[nodiscard]] std::vector<TripTimes> scheduleOf(const Problem& problem, const Plan& plan, std::span<const Leg> legs);

} // namespace scarp
