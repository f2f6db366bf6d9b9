#pragma once

#include "engine/roads/labelling.h"
#include "engine/roads/lanes.h"
#include "engine/roads/pair_memo.h"

#include <variant>

namespace scarp {

/// The exact costs of the lightest paths, in memory that grows about linearly with a road network. Only distances up
/// to about 2 × limits::kDistance are kept.
class HubLabels {
public:
    static constexpr Distance kFar = kFarDistance;

    /// `symmetric` promises that each edge has a twin in the other direction, which halves the work.
    HubLabels(const Graph& graph, bool symmetric, const std::stop_token& stop, const ShareDone& progress = {});

    [[nodiscard]] bool symmetric() const { return symmetric_; }
    /// One more vertex than the graph has, which no way reaches or leaves.
    [[nodiscard]] Vertex nowhere() const { return nowhere_; }
    [[nodiscard]] Distance distance(Vertex from, Vertex to) const;
    /// The same, and many times faster for a pair that is asked for again and again.
    [[nodiscard]] Distance rememberedDistance(Vertex from, Vertex to) const {
        return memo_.get(from, to, [&] { return distance(from, to); });
    }
    /// All distances, a row for each source. Much faster than asking for each.
    [[nodiscard]] std::vector<Distance> table(std::span<const Vertex> sources, std::span<const Vertex> targets) const;

private:
    [[nodiscard]] Distance betweenLanes(Vertex from, Vertex to) const;
    /// From a lane's end back to its start.
    [[nodiscard]] Distance wayRound(const Lanes::Spot& start) const;
    /// `between` is the distance between the ends of their lanes.
    [[nodiscard]] Distance exactly(const Lanes::Spot& from, const Lanes::Spot& to, Distance between) const;

    bool symmetric_;
    Vertex nowhere_;
    Lanes lanes_;
    std::variant<Labelling<Distance>, Labelling<Weight>> labels_;
    PairMemo memo_;
};

} // namespace scarp
