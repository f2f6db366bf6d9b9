#include "ui/sheets/route_maps/section_cache.h"

namespace scarp {

std::vector<Section> SectionCache::plan(SectionPlanner planner) {
    const std::vector<double> key = planner.signature();
    std::unique_lock lock(mutex_);
    if (const auto known = cuts_.find(key); known != cuts_.end()) {
        return known->second;
    }
    lock.unlock();
    std::vector<Section> cut = planner.plan();
    lock.lock();
    return cuts_[key] = std::move(cut);
}

} // namespace scarp
