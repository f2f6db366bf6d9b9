#pragma once

#include "engine/roads/network.h"

namespace scarp {

/// From 0, an index into a list of unloading sites. From kDepotSite downwards, one into a list of yards.
using SiteIndex = int;
inline constexpr SiteIndex kDepotSite = -1;

/// A yard is a place where days start or end. The first is the depot.
[[nodiscard]] constexpr SiteIndex siteOfYard(int yard) {
    return kDepotSite - yard;
}
[[nodiscard]] constexpr int yardOfSite(SiteIndex site) {
    return kDepotSite - site;
}

/// The nodes at which a fleet starts, unloads and ends.
struct Terminals {
    /// None until a depot is placed.
    std::vector<NodeIndex> yards;
    std::vector<NodeIndex> sites;
    /// The yards of the one type of vehicle in question.
    SiteIndex home = kDepotSite;
    SiteIndex end = kDepotSite;

    /// The yards, and then the sites.
    [[nodiscard]] std::vector<NodeIndex> nodes() const {
        std::vector<NodeIndex> all = yards;
        all.insert(all.end(), sites.begin(), sites.end());
        return all;
    }
    /// The place in nodes().
    [[nodiscard]] int indexOf(SiteIndex site) const { return site < 0 ? yardOfSite(site) : sizeOf(yards) + site; }
};

} // namespace scarp
