#pragma once

#include "engine/support/basics.h"

#include <limits>
#include <utility>

namespace scarp {

/// SplitMix64. Unlike the standard distributions, it gives the same numbers on every platform.
class Random {
public:
    using result_type = std::uint64_t;

    /// Different streams of one seed are independent for all practical purposes.
    explicit Random(std::uint64_t seed, std::uint64_t stream = 0) : state_(mix(mix(seed + kIncrement) + stream)) {}

    static constexpr result_type min() { return 0; }
    static constexpr result_type max() { return std::numeric_limits<result_type>::max(); }
    result_type operator()() { return mix(state_ += kIncrement); }

    /// In [0, 1).
    double uniform() { return static_cast<double>(static_cast<std::int64_t>((*this)() >> 11)) * 0x1p-53; }
    /// In [0, bound).
    int below(int bound) { return static_cast<int>((((*this)() >> 32) * static_cast<std::uint64_t>(bound)) >> 32); }
    /// In [low, high].
    int between(int low, int high) { return low + below(high - low + 1); }
    bool chance(double probability) { return uniform() < probability; }
    Random fork() { return Random((*this)()); }

    template <class Container> void shuffle(Container& items) {
        for (int count = sizeOf(items); count > 1; --count) {
            std::swap(items[count - 1], items[below(count)]);
        }
    }

private:
    static constexpr std::uint64_t kIncrement = 0x9e3779b97f4a7c15ULL;

    static constexpr std::uint64_t mix(std::uint64_t bits) {
        bits = (bits ^ (bits >> 30)) * 0xbf58476d1ce4e5b9ULL;
        bits = (bits ^ (bits >> 27)) * 0x94d049bb133111ebULL;
        return bits ^ (bits >> 31);
    }

    std::uint64_t state_;
};

} // namespace scarp
