#pragma once

#include "engine/risk/learning/history.h"

namespace scarp {

/// A round-day's total, in logarithms: the round's level, plus the day's effect, plus the rest.
struct LogDay {
    int round = 0;
    int day = 0;
    double total = 0;
    double level = 0;
    double dayEffect = 0;

    [[nodiscard]] double aboveLevel() const { return total - level; }
    [[nodiscard]] double rest() const { return total - level - dayEffect; }
};

/// Tukey's median polish, which half-done rounds and double bookings do not sway. It keeps the order.
[[nodiscard]] std::vector<LogDay> decompose(const std::vector<RoundDay>& days);

} // namespace scarp
