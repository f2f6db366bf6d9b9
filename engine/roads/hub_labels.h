#pragma once

#include "engine/roads/graph.h"
#include "engine/support/limits.h"

#include <stop_token>
#include <variant>

namespace scarp {

/// Is told now and then how far some work is, from 0 to 1.
using ShareDone = std::function<void(double)>;

/// The exact costs of the lightest paths, in memory that grows about linearly with a road network.
///
/// Each vertex lists a few hubs with its distance to or from them, such that every shortest path passes a hub
/// that both its ends list (pruned landmark labelling). Only distances up to 2 × limits::kDistance are kept.
class HubLabels {
public:
    /// The distance where there is no way, or none short enough to be kept.
    static constexpr Distance kFar = 2 * limits::kDistance + 1;
    /// `symmetric` promises that each edge has a twin in the other direction, which halves the work.
    HubLabels(const Graph& graph, bool symmetric, const std::stop_token& stop, const ShareDone& progress = {});

    [[nodiscard]] bool symmetric() const { return symmetric_; }
    /// One more vertex than the graph has, which no way reaches or leaves.
    [[nodiscard]] Vertex nowhere() const { return nowhere_; }
    [[nodiscard]] Distance distance(Vertex from, Vertex to) const;
    /// All distances, a row for each source. Much faster than asking for each.
    [[nodiscard]] std::vector<Distance> table(std::span<const Vertex> sources, std::span<const Vertex> targets) const;

private:
    /// `Length` is Distance unless the graph has intrusions, which need a whole Weight.
    template <class Length> struct Labels {
        struct Entry {
            int hub;
            Length length;
        };
        using Lists = std::vector<std::vector<Entry>>;
        class Builder;

        Lists outward;
        /// Empty on a symmetric graph.
        Lists ownInward;

        [[nodiscard]] const Lists& inward() const { return ownInward.empty() ? outward : ownInward; }
        /// For a graph in which every lightest path is one edge.
        void buildDirect(const Graph& graph);
        void build(const Graph& graph, bool symmetric, const std::stop_token& stop, const ShareDone& progress);
        [[nodiscard]] Distance distance(Vertex from, Vertex to) const;
        [[nodiscard]] std::vector<Distance> table(std::span<const Vertex> sources,
                                                  std::span<const Vertex> targets) const;
    };

    bool symmetric_;
    Vertex nowhere_;
    std::variant<Labels<Distance>, Labels<Weight>> labels_;
};

} // namespace scarp
