#pragma once

#include "engine/import/streets/osm/osm_tags.h"
#include "engine/import/streets/osm/osm_values.h"

/// Access tags and size limits as rules. `direction` is ":forward", ":backward" or empty.
namespace scarp::osm {

struct Access {
    Leave leave = Leave::all;
    std::string sign;
};

/// By the most specific tag; nothing if none says.
[[nodiscard]] std::optional<Access> accessOf(const Tags& tags, const std::string& direction);

/// The rules of `access`, as conditional access tags change it, and those of all size limits. None has a direction.
[[nodiscard]] std::vector<RoadRule> rulesOf(const Tags& tags, const Access& access, const std::string& direction,
                                            Doubts& doubts);

} // namespace scarp::osm
