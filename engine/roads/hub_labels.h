#pragma once

#include "engine/roads/labelling.h"
#include "engine/roads/lanes.h"
#include "engine/roads/pair_memo.h"

#include <bit>
#include <variant>

namespace scarp {

/// The cheapest way between two places, and of those the quickest. It has a time only on a timed graph.
struct Travel {
    Distance cost = 0;
    float seconds = 0;
};

/// The exact costs and times of the lightest paths, in memory that grows about linearly with a road network. Only
/// distances up to about 2 × limits::kDistance are kept.
class HubLabels {
public:
    static constexpr Distance kFar = kFarDistance;

    /// `symmetric` promises that each edge has a twin in the other direction, which halves the work.
    HubLabels(const Graph& graph, bool symmetric, const std::stop_token& stop, const ShareDone& progress = {});

    [[nodiscard]] bool symmetric() const { return symmetric_; }
    /// One more vertex than the graph has, which no way reaches or leaves.
    [[nodiscard]] Vertex nowhere() const { return nowhere_; }
    [[nodiscard]] bool timed() const { return times_.has_value(); }
    [[nodiscard]] Travel way(Vertex from, Vertex to) const;
    [[nodiscard]] Distance distance(Vertex from, Vertex to) const { return way(from, to).cost; }
    /// These two are many times faster for a pair that is asked for again and again.
    [[nodiscard]] Distance rememberedDistance(Vertex from, Vertex to) const {
        return memo_.get(from, to, [&] { return distanceToRemember(from, to); });
    }
    /// The graph must be timed.
    [[nodiscard]] float rememberedSeconds(Vertex from, Vertex to) const {
        return std::bit_cast<float>(
            times_->get(from, to, [&] { return std::bit_cast<std::int32_t>(way(from, to).seconds); }));
    }
    /// All distances, a row for each source, and if wanted their times. Much faster than asking for each.
    [[nodiscard]] std::vector<Distance> table(std::span<const Vertex> sources, std::span<const Vertex> targets,
                                              std::vector<float>* seconds = nullptr) const;

private:
    /// It remembers the time too, which is often asked for next.
    [[nodiscard]] Distance distanceToRemember(Vertex from, Vertex to) const;
    [[nodiscard]] Weight betweenLanes(Vertex from, Vertex to) const;
    /// From a lane's end round to that end again.
    [[nodiscard]] Weight wayRound(Vertex lane) const;
    /// `between` is that between the ends of their lanes.
    [[nodiscard]] Travel exactly(const Lanes::Spot& from, const Lanes::Spot& to, Weight between) const;

    bool symmetric_;
    Vertex nowhere_;
    Lanes lanes_;
    std::variant<Labelling<Distance>, Labelling<TimedCost>, Labelling<Weight>> labels_;
    PairMemo memo_;
    std::optional<PairMemo> times_;
};

} // namespace scarp
