#pragma once

#include "engine/files/json_reader.h"
#include "engine/roads/network.h"

#include <unordered_map>

namespace scarp {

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

} // namespace scarp
