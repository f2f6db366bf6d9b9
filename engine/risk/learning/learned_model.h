#pragma once

#include "engine/risk/learning/factor_fit.h"

#include <optional>
#include <stop_token>

namespace scarp {

/// In the tickets' unit. The mean is of the days on record, and the quantiles forecast one future day's total.
struct LearnedRound {
    std::string id;
    int days = 0;
    double mean = 0;
    double p50 = 0;
    double p95 = 0;
    double p99 = 0;

    bool operator==(const LearnedRound&) const = default;
};

/// How a model that was fitted to the earlier tickets fared on the later ones.
struct SelfCheck {
    /// The level that should be passed on one day in `oneIn`, and the shares of later days on which it was.
    struct Level {
        int oneIn = 0;
        /// With each round's own forecast.
        double passed = 0;
        /// With each round's mean times the factors, which is what plans go by.
        double passedByFactors = 0;

        bool operator==(const Level&) const = default;
    };
    static constexpr int kHeadline = 20;

    int firstLaterDay = 0;
    int roundDays = 0;
    /// The headline's is among them.
    std::vector<Level> levels;

    bool operator==(const SelfCheck&) const = default;

    [[nodiscard]] const Level& headline() const;
    /// The headline's level was passed far too often.
    [[nodiscard]] bool failed() const;
};

/// What weighbridge tickets say about how quantities vary.
struct LearnedModel {
    Factors factors;
    /// The "rounds" are single sites, so the round factor is really a street's own variation.
    bool ofSites = false;
    /// The names of the tickets' files.
    std::string source;
    int tickets = 0;
    /// Julian day numbers, or 0 if a model that was written by hand does not say.
    int firstDay = 0;
    int lastDay = 0;
    std::string unit;
    std::vector<LearnedRound> rounds;
    /// Absent if the record is too short to be cut in two.
    std::optional<SelfCheck> check;

    bool operator==(const LearnedModel&) const = default;

    /// Puts what was learned in place of what was assumed.
    void applyTo(DemandModel& demand) const;
};

/// Throws InputError if too few rounds were weighed on more than one day, and Stopped on request.
[[nodiscard]] LearnedModel learn(const History& history, const std::stop_token& stop = {});

} // namespace scarp
