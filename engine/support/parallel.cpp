#include "engine/support/parallel.h"

#include "engine/support/error.h"

#include <algorithm>
#include <atomic>
#include <mutex>
#include <thread>

namespace scarp {

int resolveThreads(int requested) {
    return requested > 0 ? requested : std::max(1, static_cast<int>(std::thread::hardware_concurrency()));
}

void parallelFor(int count, int threads, const std::function<void(int)>& work) {
    std::atomic<int> next = 0;
    std::exception_ptr failure;
    std::once_flag failed;
    const auto drain = [&] {
        try {
            for (int index = next++; index < count; index = next++) {
                work(index);
            }
        } catch (...) {
            next = count;
            std::call_once(failed, [&] { failure = std::current_exception(); });
        }
    };
    std::vector<std::jthread> helpers;
    for (int helper = 1; helper < std::min(count, resolveThreads(threads)); ++helper) {
        helpers.emplace_back(drain);
    }
    drain();
    helpers.clear();
    if (failure) {
        std::rethrow_exception(failure);
    }
}

void throwIfStopped(const std::stop_token& stop) {
    if (stop.stop_requested()) {
        throw Stopped();
    }
}

} // namespace scarp
