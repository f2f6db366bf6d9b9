#pragma once

#include <functional>
#include <stop_token>

namespace scarp {

/// The given number of threads, or one for each core if that is 0.
[[nodiscard]] int resolveThreads(int requested);

/// Calls work(0) to work(count - 1) on up to `threads` threads. The first exception is rethrown after the join.
void parallelFor(int count, int threads, const std::function<void(int)>& work);

/// Throws Stopped once a stop has been requested.
void throwIfStopped(const std::stop_token& stop);

} // namespace scarp
