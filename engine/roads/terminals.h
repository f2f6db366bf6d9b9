#pragma once

#include "engine/roads/network.h"

namespace scarp {

/// An index into a list of unloading sites, or kDepotSite.
using SiteIndex = int;
inline constexpr SiteIndex kDepotSite = -1;

/// The nodes at which vehicles start and unload.
struct Terminals {
    std::optional<NodeIndex> depot;
    std::vector<NodeIndex> sites;

    /// The depot, if it is placed, and then the sites.
    [[nodiscard]] std::vector<NodeIndex> nodes() const {
        std::vector<NodeIndex> all(depot ? 1 : 0, depot.value_or(0));
        all.insert(all.end(), sites.begin(), sites.end());
        return all;
    }
};

} // namespace scarp
