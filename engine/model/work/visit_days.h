#pragma once

#include "engine/roads/network.h"

namespace scarp {

inline constexpr int kDaysInWeek = 7;
inline constexpr std::array<const char*, kDaysInWeek> kWeekdayNames{"Monday", "Tuesday",  "Wednesday", "Thursday",
                                                                    "Friday", "Saturday", "Sunday"};

struct VisitDay {
    int day = 0;
    /// The days since the last visit, each of which brings a seventh of the week's demand.
    int gap = kDaysInWeek;

    // NOLINTNEXTLINE(modernize-use-nullptr): it mistakes the 0 of the generated comparison for a pointer.
    auto operator<=>(const VisitDay&) const = default;
};

/// Each way to spread the visits over the first `days` of a week. Where there is a choice, two visits are never on
/// adjacent days, and three never on three days running.
[[nodiscard]] std::vector<std::vector<VisitDay>> waysToVisit(int days, const Routine& routine);

/// The share of the week's demand that the heaviest visit has, at the least.
[[nodiscard]] double heaviestShare(std::optional<int> days, const Routine& routine);

} // namespace scarp
