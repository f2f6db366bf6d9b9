#pragma once

#include "engine/model/plan/plan.h"

namespace scarp {

/// How Path-Scanning chooses among the nearest tasks.
enum class ScanRule { awayFromDepot, towardsDepot, highestYield, lowestYield, awayThenTowards };

inline constexpr std::array kScanRules{ScanRule::awayFromDepot, ScanRule::towardsDepot, ScanRule::highestYield,
                                       ScanRule::lowestYield, ScanRule::awayThenTowards};

/// Path-Scanning (Golden, DeArmon and Baker): extends a trip by the nearest task that fits, until none does.
/// Throws Stopped on request.
[[nodiscard]] Plan scanPaths(const Problem& problem, ScanRule rule, const std::stop_token& stop);

/// A variant for large problems. It looks among near tasks first, and goes home when the nearest one does not fit,
/// where the original would cross the town for a smaller one.
[[nodiscard]] Plan scanNearPaths(const Problem& problem, ScanRule rule, const std::stop_token& stop);

} // namespace scarp
