#pragma once

#include "engine/import/streets/network_format.h"
#include "engine/roads/backdrop.h"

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

    [[nodiscard]] bool hasKeyStarting(std::string_view start) const {
        const auto found = values_.lower_bound(start);
        return found != values_.end() && found->first.starts_with(start);
    }
    [[nodiscard]] bool empty() const { return values_.empty(); }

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

inline constexpr const char* kCredit = "© OpenStreetMap contributors";

struct Scenery {
    using Course = std::vector<LatLon>;
    struct Feature {
        Backdrop::Kind kind;
        std::vector<Course> courses;
    };

    std::vector<Feature> features;
    /// With the sea on the right.
    std::vector<Course> coast;
};

/// The parts of an OpenStreetMap file that routing and drawing need.
struct Data {
    /// Of the nodes that highways cite, where the file has them.
    std::unordered_map<Id, LatLon> places;
    /// Of those nodes that have any.
    std::unordered_map<Id, Tags> nodeTags;
    /// Every way with a highway tag, by id.
    std::map<Id, Way> highways;
    std::vector<Restriction> restrictions;
    /// The south-west and north-east corners of each box that the file says it covers.
    std::vector<std::pair<LatLon, LatLon>> bounds;
    /// False if all positions came with the ways.
    bool listsNodes = false;
    Scenery scenery;
};

[[nodiscard]] bool recognises(const FileHead& head);
/// Reads XML and JSON, plain or under gzip or bzip2, and PBF. Of a history, only the last versions count.
[[nodiscard]] Data load(const ReadRequest& request);

} // namespace scarp::osm
