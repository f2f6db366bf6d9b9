#pragma once

#include "engine/import/streets/osm/osm_data.h"

#include <functional>
#include <memory>

namespace scarp::osm {

/// Gathers water, parks, railways and buildings from the last version of each way and relation.
class SceneryCollector {
public:
    /// Any way may be a part of a relation that comes later.
    void addWay(Id way, const Tags& tags, std::vector<Id> nodes);
    void addRelation(Id relation, const Tags& tags, std::vector<Id> ways);
    void eraseWay(Id way) { ways_.erase(way); }
    void eraseRelation(Id relation) { relations_.erase(relation); }

    /// Outlines that the extract's edge has cut open are left out.
    [[nodiscard]] Scenery finish(const std::function<std::optional<LatLon>(Id)>& placeOf) const;

private:
    struct Feature {
        std::optional<Backdrop::Kind> kind;
        /// A way's nodes, or a relation's ways.
        std::vector<Id> parts;
        bool isCoast = false;
    };

    std::map<Id, Feature> ways_;
    std::map<Id, Feature> relations_;
};

/// What lies near the network's roads; null if nothing does. Past the limit on corners, the smallest shapes are left
/// out.
[[nodiscard]] std::shared_ptr<const Backdrop> backdropOf(const Scenery& scenery, const Network& network);

} // namespace scarp::osm
