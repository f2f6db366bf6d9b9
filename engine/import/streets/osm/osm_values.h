#pragma once

#include "engine/import/streets/osm/osm_data.h"
#include "engine/import/streets/osm/osm_tables.h"

#include <optional>
#include <span>

/// The grammar of OpenStreetMap's values: lists, measures and conditions.
namespace scarp::osm {

/// Trimmed, and without empty ones.
[[nodiscard]] std::vector<std::string_view> partsOf(std::string_view text, char separator = ' ');
/// Whether any of the value's parts, which semicolons separate, is one of these.
[[nodiscard]] bool hasAnyOf(std::string_view value, Words wanted);
/// The first of the "key=value" pairs that the tags have; empty if none.
[[nodiscard]] std::string_view firstTagOf(const Tags& tags, Words pairs);
[[nodiscard]] std::optional<Leave> leaveOf(std::string_view value, std::span<const Meaning> meanings);
/// Such as "maxweight=7.5".
[[nodiscard]] std::string signOf(const Tags& tags, std::string_view key);

/// In tonnes or metres, and infinite for "none" and the like. Nothing if it cannot be read, or no sign would say so.
[[nodiscard]] std::optional<double> limitOf(std::string_view value, RoadRule::Kind kind);

/// One "value @ condition" of a conditional tag.
struct Clause {
    enum class When { forAccess, above, below, forOthers, sometimes };

    std::string value;
    When when = When::sometimes;
    /// With `above` and `below`, the rule that stops the larger lorries.
    RoadRule size;
};

[[nodiscard]] std::vector<Clause> clausesOf(std::string_view conditional);

} // namespace scarp::osm
