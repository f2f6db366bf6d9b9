#pragma once

#include "engine/import/network_format.h"

#include <map>
#include <unordered_map>

namespace scarp::osm {

using Id = std::int64_t;

class Tags {
public:
    void add(std::string key, std::string value) { values_.emplace(std::move(key), std::move(value)); }
    /// Empty if the key is absent.
    [[nodiscard]] std::string_view operator[](std::string_view key) const {
        const auto found = values_.find(key);
        return found == values_.end() ? std::string_view() : found->second;
    }

private:
    std::map<std::string, std::string, std::less<>> values_;
};

struct Way {
    Id id = 0;
    Tags tags;
    std::vector<Id> nodes;
};

struct Restriction {
    Id id = 0;
    Tags tags;
    std::vector<Id> from;
    std::vector<Id> viaNodes;
    std::vector<Id> viaWays;
    std::vector<Id> to;
};

/// The parts of an OpenStreetMap file that routing needs.
struct Data {
    /// Of the nodes that highways cite, where the file has them.
    std::unordered_map<Id, LatLon> places;
    std::unordered_map<Id, Tags> barriers;
    /// Every way with a highway tag, by id.
    std::map<Id, Way> highways;
    std::vector<Restriction> restrictions;
};

[[nodiscard]] bool recognises(const FileHead& head);
/// Reads XML, plain or under gzip or bzip2, and PBF. This is the only code that knows libosmium.
[[nodiscard]] Data load(const ReadRequest& request);

} // namespace scarp::osm
