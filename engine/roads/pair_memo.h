#pragma once

#include "engine/roads/graph.h"

#include <atomic>
#include <cstdlib>
#include <memory>

namespace scarp {

/// Remembers a number for the pairs of vertices that were asked for last. Any thread may use it.
///
/// The pairs that start at one vertex lie together, so work in one part of a town stays in the cache. The memory for
/// vertices that start none is never touched.
class PairMemo {
public:
    /// About so many pairs are held for each vertex; a power of 2.
    PairMemo(int vertexCount, int pairsForEach)
        : stride_(pairsForEach),
          slots_(static_cast<std::uint64_t*>(std::calloc((vertexCount + 2) * stride_, sizeof(std::uint64_t)))) {
        if (!slots_) {
            throw std::bad_alloc();
        }
    }

    /// What find() gave for this pair, now or earlier.
    template <class Find> [[nodiscard]] std::int32_t get(Vertex from, Vertex to, Find find) const {
        // Two neighbouring vertices share their slots, since only one of a lane's two starts any pairs.
        const std::uint64_t key = 2 * static_cast<std::uint64_t>(to) + 2 + static_cast<std::uint64_t>(from) % 2;
        const std::size_t twins = (key * kScatter >> kValueBits) & (stride_ - 1);
        std::uint64_t* slot = slots_.get() + 2 * (static_cast<std::size_t>(from) / 2 * stride_ + twins);
        const std::uint64_t newer = std::atomic_ref(slot[0]).load(std::memory_order_relaxed);
        const std::uint64_t older = std::atomic_ref(slot[1]).load(std::memory_order_relaxed);
        const std::uint64_t found = newer >> kValueBits == key ? newer : older;
        if (found >> kValueBits == key) [[likely]] {
            return static_cast<std::int32_t>(found);
        }
        const std::int32_t value = find();
        std::atomic_ref(slot[1]).store(newer, std::memory_order_relaxed);
        std::atomic_ref(slot[0]).store(key << kValueBits | static_cast<std::uint32_t>(value),
                                       std::memory_order_relaxed);
        return value;
    }

private:
    static constexpr unsigned kValueBits = 32;
    static constexpr std::uint64_t kScatter = 0x9e3779b97f4a7c15;
    struct Free {
        void operator()(std::uint64_t* slots) const { std::free(slots); }
    };

    std::size_t stride_;
    std::unique_ptr<std::uint64_t, Free> slots_;
};

} // namespace scarp
