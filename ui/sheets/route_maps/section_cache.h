#pragma once

#include "ui/sheets/route_maps/section_plan.h"

#include <map>
#include <mutex>

namespace scarp {

/// Remembers how steps were cut into sections, which is the slow part of a sheet. It serves one scene, and any number
/// of threads.
class SectionCache {
public:
    [[nodiscard]] std::vector<Section> plan(SectionPlanner planner);

private:
    std::mutex mutex_;
    std::map<std::vector<double>, std::vector<Section>> cuts_;
};

} // namespace scarp
