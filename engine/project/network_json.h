#pragma once

#include "engine/files/json_reader.h"
#include "engine/roads/network.h"
#include "engine/support/named.h"

#include <QJsonObject>

#include <unordered_map>

namespace scarp {

/// Scarp's own network file, which docs/formats.md describes. It holds all that any reader finds.

/// Whether one pass serves both sides of a street.
inline constexpr std::array<Named<bool>, 2> kSidesNames{{{false, "one"}, {true, "both"}}};

/// Finds what a JSON value names. Throws InputError if there is no such thing.
class IdIndex {
public:
    explicit IdIndex(const Network& network);

    [[nodiscard]] NodeIndex node(const JsonValue& id) const;
    [[nodiscard]] LinkIndex link(const JsonValue& id) const;

private:
    std::unordered_map<std::string, NodeIndex> nodes_;
    std::unordered_map<std::string, LinkIndex> links_;
};

[[nodiscard]] QJsonObject networkJson(const Network& network);
[[nodiscard]] QJsonObject workingDayJson(const Network& network, const WorkingDay& day);

/// These two throw InputError.
[[nodiscard]] Network networkFromJson(const JsonValue& root);
[[nodiscard]] WorkingDay workingDayFromJson(const JsonValue& object, const IdIndex& ids);

} // namespace scarp
