#pragma once

#include "engine/import/streets/osm/osm_scenery.h"

#include <optional>

namespace scarp::osm {

/// One version of a node, a way or a relation, in whatever encoding it came.
struct Element {
    enum class Type { node, way, relation };
    /// A way's node or a relation's member. Overpass can give a position with the id, or in its place.
    struct Part {
        std::optional<Id> id;
        std::optional<LatLon> place;
        bool isWay = false;
        std::string role;
    };

    Type type = Type::node;
    Id id = 0;
    std::int64_t version = 0;
    bool visible = true;
    std::optional<LatLon> place;
    Tags tags;
    std::vector<Part> parts;
};

/// Keeps what routing and drawing need of each element's last version, in whatever order they come.
class Collector {
public:
    explicit Collector(const ReadRequest& request) : request_(request) {}

    /// These two throw InputError beyond the limits, or if a server gave up half way, and Stopped on request.
    void add(Element element);
    void addRemark(const QString& remark) const;
    void addBounds(LatLon southWest, LatLon northEast);
    [[noreturn]] void failAsDamaged(const std::string& cause, int line = 0) const;

    [[nodiscard]] Data finish() &&;

private:
    /// In ten-millionths of a degree, as OpenStreetMap keeps them.
    struct Position {
        Id id;
        std::int32_t lat;
        std::int32_t lon;
        std::int32_t version;

        [[nodiscard]] LatLon place() const;
    };
    using Versions = std::unordered_map<Id, std::int64_t>;

    void addNode(Element& node);
    void addWay(Element& way);
    void addRelation(Element& relation);
    [[nodiscard]] std::vector<Id> nodesOf(const Element& way);
    /// Null if the node has none. The positions must be sorted.
    [[nodiscard]] const Position* positionOf(Id node) const;
    void addPosition(Id node, std::int64_t version, std::optional<LatLon> place);

    const ReadRequest& request_;
    Data data_;
    std::vector<Position> positions_;
    Versions tagVersions_;
    Versions wayVersions_;
    Versions relationVersions_;
    std::map<Id, Restriction> restrictions_;
    SceneryCollector scenery_;
};

/// These throw as Collector::add() does, and for damage.
void readXml(const std::string& contents, Collector& collector);
void readJson(const std::string& contents, Collector& collector);

} // namespace scarp::osm
