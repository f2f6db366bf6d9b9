#pragma once

#include "engine/risk/formulas/forecast.h"

#include <algorithm>
#include <tuple>

namespace scarp {

/// What a plan with a working day must also be, under every approach.
struct Crews {
    /// The highest chance of overtime for any one vehicle.
    std::optional<double> overtimeLimit;
    /// A second of spread in the days' lengths costs as much as this many seconds of travel.
    double balance = 0;
    /// A further vehicle at a junction costs as much as travelling along this many streets of mean length.
    double overlap = 0;
    /// The same for a further vehicle on a named street, and for a task that leaves its round of today.
    double wholeStreets = 0;
    double keep = 0;
    /// Nobody asked for the limit, so a plan may pass it where the fleet or today's rounds leave no choice.
    bool overtimeYields = false;

    bool operator==(const Crews&) const = default;

    /// What presets assume.
    [[nodiscard]] static Crews tidy() {
        return {.overtimeLimit = 0.1, .balance = 0.5, .overlap = 2, .wholeStreets = 0.3, .overtimeYields = true};
    }

    /// The limit with room for rounding.
    [[nodiscard]] double overtimeBound() const { return overtimeLimit.value_or(1) + 1e-9; }
    [[nodiscard]] bool limitsOvertime() const { return overtimeLimit.value_or(1) < 1; }
};

/// Minimise base + k × term, subject to at most one limit. All in the user's units.
struct Objective {
    enum class Base { cost, meanCost };
    enum class Term { none, sdCost, meanTrips, sdTrips };
    enum class Limit { none, extraTrip, manyExtraTrips, sdCost, sdTrips, tripOverflow };

    Base base = Base::cost;
    Term term = Term::none;
    Limit limit = Limit::none;
    double k = 0;
    double epsilon = 0;
    /// The number of extra trips that Limit::manyExtraTrips tolerates.
    int m = 0;
    Crews crews;

    [[nodiscard]] bool dependsOnRisk() const {
        return base == Base::meanCost || (term != Term::none && k > 0) || limit != Limit::none;
    }
    /// Epsilon with room for rounding.
    [[nodiscard]] double bound() const { return epsilon * (1 + 1e-9) + 1e-13; }
    [[nodiscard]] double termValue(const Forecast& forecast) const;
    /// The figure that epsilon bounds; 0 without a limit.
    [[nodiscard]] double limitedValue(const Forecast& forecast) const;
};

/// One of the 17 objectives of Fleury, Lacomme and Prins, under their number for it.
struct ObjectivePreset {
    std::string_view id;
    Objective::Base base;
    Objective::Term term;
    Objective::Limit limit;

    /// Whether epsilon is a probability.
    [[nodiscard]] bool limitsChance() const {
        using enum Objective::Limit;
        return limit == extraTrip || limit == manyExtraTrips || limit == tripOverflow;
    }
};

[[nodiscard]] std::span<const ObjectivePreset> objectivePresets();
/// Null for an unknown id.
[[nodiscard]] const ObjectivePreset* findObjectivePreset(std::string_view id);

} // namespace scarp
