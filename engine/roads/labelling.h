#pragma once

#include "engine/roads/graph.h"
#include "engine/support/limits.h"
#include "engine/support/progress.h"

#include <stop_token>

namespace scarp {

/// The distance where there is no way, or none short enough to be kept.
inline constexpr Distance kFarDistance = 2 * limits::kDistance + 1;

/// A cost above a number of ticks, which is quicker to add and compare than a Weight. Two ways of 97 days still fit.
using TimedCost = std::int64_t;
inline constexpr int kTickBits = 32;

template <class Length> [[nodiscard]] Weight weightOf(Length length) {
    if constexpr (std::is_same_v<Length, TimedCost>) {
        return {length >> kTickBits, kTick * static_cast<float>(static_cast<std::uint32_t>(length))};
    } else {
        return {length};
    }
}

/// Pruned landmark labelling: each vertex lists a few hubs with its distance to or from them, such that every shortest
/// path passes a hub that both its ends list. One more vertex than the graph has is reached by no way.
///
/// `Length` is Distance, or TimedCost on a timed graph. Intrusions need a whole Weight.
template <class Length> class Labelling {
public:
    Labelling() = default;
    Labelling(const Graph& graph, bool symmetric, const std::stop_token& stop, const ShareDone& progress);
    /// For a graph in which every lightest path is one edge.
    [[nodiscard]] static Labelling ofDirectWays(const Graph& graph);

    /// Its cost is at least kFarDistance where there is no way.
    [[nodiscard]] Weight weight(Vertex from, Vertex to) const;
    /// Calls take() with each source's weights to all targets.
    void table(std::span<const Vertex> sources, std::span<const Vertex> targets,
               const std::function<void(std::span<const Length>)>& take) const;

private:
#pragma pack(push, 4)
    struct Entry {
        int hub;
        Length length;
    };
#pragma pack(pop)
    using Lists = std::vector<std::vector<Entry>>;
    class Builder;

    [[nodiscard]] const Lists& inward() const {
        return ownInward_.empty() ? outward_ : ownInward_;
    }

    Lists outward_;
    /// Empty on a symmetric graph.
    Lists ownInward_;
};

} // namespace scarp
