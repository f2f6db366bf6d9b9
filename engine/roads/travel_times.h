#pragma once

#include "engine/roads/road_model.h"

#include <atomic>
#include <memory>
#include <mutex>

namespace scarp {

/// The time along the cheapest ways, where it is not in proportion to their cost. Any thread may ask.
class TravelTimes {
public:
    /// The roads must be timed.
    explicit TravelTimes(std::shared_ptr<const RoadModel> roads);

    /// These three give 0 where there is no way.
    [[nodiscard]] double toTerminal(Vertex from, SiteIndex site) const { return along(inward_, site, from); }
    [[nodiscard]] double fromTerminal(SiteIndex site, Vertex to) const { return along(outward_, site, to); }
    /// To a twentieth of a second. It searches the roads, and remembers recent answers.
    [[nodiscard]] double between(Vertex from, Vertex to) const;

private:
    using Trees = std::vector<std::vector<double>>;

    [[nodiscard]] double along(const Trees& trees, SiteIndex site, Vertex vertex) const {
        const std::vector<double>& tree = trees[roads_->places().indexOf(site)];
        return vertex < sizeOf(tree) ? tree[vertex] : 0;
    }
    [[nodiscard]] std::vector<double> timesIn(const PathTree& tree, bool inward) const;
    [[nodiscard]] double search(Vertex from, Vertex to) const;

    std::shared_ptr<const RoadModel> roads_;
    Trees inward_;
    Trees outward_;
    /// Each holds two vertices and their time, and a later pair takes the place of an earlier one.
    mutable std::vector<std::atomic<std::uint64_t>> remembered_;
    mutable std::mutex mutex_;
    mutable std::vector<std::unique_ptr<LocalSweep>> idleSweeps_;
};

} // namespace scarp
