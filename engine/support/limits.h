#pragma once

#include "engine/support/basics.h"

namespace scarp::limits {

inline constexpr int kTasks = 25'000;
inline constexpr int kLinks = 250'000;
inline constexpr int kUnloadingSites = 50;
inline constexpr int kVehicleTypes = 40;
/// With a link between each two.
inline constexpr int kDirectNodes = 1001;
inline constexpr double kMoney = 1e9;
inline constexpr double kSeconds = 1e8;
inline constexpr int kTurns = 5'000'000;
inline constexpr int kFileMegabytes = 100;
inline constexpr int kUnpackedMegabytes = 500;
/// Bounds a link, and the way to or from the depot, so that any shortest path is at most twice this.
inline constexpr Distance kDistance = 200'000'000;
inline constexpr double kDemand = 1e12;

} // namespace scarp::limits
