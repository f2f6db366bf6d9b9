#include "engine/files/text.h"
#include "engine/import/columns/road_speeds.h"
#include "engine/import/streets/osm/osm_edges.h"
#include "engine/import/streets/osm/osm_restrictions.h"
#include "engine/import/streets/osm/osm_scenery.h"
#include "engine/import/streets/osm/osm_tags.h"
#include "engine/import/streets/street_map.h"
#include "engine/roads/road_access.h"

#include <unordered_set>

namespace scarp {
namespace {

using osm::Id;

class OsmReader {
public:
    explicit OsmReader(const ReadRequest& request) : request_(request), data_(osm::load(request)) {}

    Scenario read() && {
        chooseRoads();
        std::ranges::for_each(roads_, [&](const Road& road) { addStreets(road); });
        map_.usualClasses = osm::usualClasses(request_.options);
        map_.warnings = doubts_.warnings();
        warnOfUnsaltedMotorways();
        if (!data_.listsNodes) {
            map_.warnings.push_back(Phrase::tr("the file lists no nodes, so bollards, gates and limits on nodes are "
                                               "unknown; end the Overpass query with \"(._;>;); out;\" to get them"));
        }
        map_.attribution = osm::kCredit;
        noteAny(map_.warnings, Phrase::tr("ways that cite missing nodes end where the extract does: %1"), cutWays_);
        Scenario scenario = scenarioOf(std::move(map_), request_);
        Network& network = scenario.network;
        for (const auto& [way, text, place] : remarks_) {
            network.remarks.push_back(
                {std::to_string(way), text, place ? std::optional(network.plane->toPlane(*place)) : std::nullopt});
        }
        osm::addRestrictions(data_, network);
        markEdges(network);
        network.backdrop = osm::backdropOf(data_.scenery, network);
        return scenario;
    }

private:
    struct Road {
        const osm::Way* way;
        osm::RoadFacts facts;
        bool barred;
    };

    struct WayRemark {
        Id way;
        Phrase text;
        std::optional<LatLon> place;
    };

    [[nodiscard]] std::optional<LatLon> placeOf(Id node) const {
        const auto found = data_.places.find(node);
        return found == data_.places.end() ? std::nullopt : std::optional(found->second);
    }

    /// A node is a junction where two roads meet, a road meets itself, or a barrier or a restriction needs one. Roads
    /// and barriers that are nothing to this vehicle give only side nodes.
    void chooseRoads() {
        const VehicleSize& size = request_.options.fleet().vehicle().size;
        std::unordered_set<Id> onOpenRoad;
        std::unordered_set<Id> onAnyRoad;
        for (auto& [id, way] : data_.highways) {
            way.nodes.erase(std::unique(way.nodes.begin(), way.nodes.end()), way.nodes.end());
            if (!osm::isRoad(way.tags) || way.nodes.size() < 2) {
                continue;
            }
            Road& road = roads_.emplace_back(Road{&way, osm::factsOf(way.tags), false});
            road.barred = ruleAgainst(road.facts.rules, size) != nullptr;
            if (!road.barred) {
                doubts_.add("way " + std::to_string(id), road.facts.doubts);
            }
            for (const Id node : way.nodes) {
                if (!road.barred && !onOpenRoad.insert(node).second) {
                    junctions_.insert(node);
                }
                if (!onAnyRoad.insert(node).second) {
                    shared_.insert(node);
                }
            }
        }
        for (const auto& [node, tags] : data_.nodeTags) {
            if (onAnyRoad.contains(node)) {
                addNodeRules(node, tags, size);
            }
        }
        for (const osm::Restriction& restriction : data_.restrictions) {
            junctions_.insert(restriction.viaNodes.begin(), restriction.viaNodes.end());
            osm::Doubts doubts;
            std::ignore = osm::restrictionOf(restriction.tags, &doubts);
            doubts_.add("relation " + std::to_string(restriction.id), doubts);
        }
    }

    /// A barrier that stops nobody is kept too, so that the planner can close it.
    void addNodeRules(Id node, const osm::Tags& tags, const VehicleSize& size) {
        osm::Doubts doubts;
        std::vector<RoadRule> rules = osm::rulesAt(tags, &doubts);
        doubts_.add("node " + std::to_string(node), doubts);
        if (ruleAgainst(rules, size) != nullptr) {
            junctions_.insert(node);
        }
        if (!rules.empty() || !tags["barrier"].empty()) {
            map_.nodeRules[std::to_string(node)] = std::move(rules);
        }
    }

    void warnOfUnsaltedMotorways() {
        const auto isMotorway = [](const Road& road) { return road.way->tags["highway"] == "motorway"; };
        if (request_.options.text("preset") == "gritting" && !request_.options.has("serve") &&
            std::ranges::any_of(roads_, isMotorway)) {
            map_.warnings.push_back(
                Phrase::tr("motorways are driven but not salted; add the class motorway to %1 if they are yours")
                    .setting("serve"));
        }
    }

    void markEdges(Network& network) const {
        std::unordered_set<std::string> edges;
        for (const Id node : osm::nodesAtEdge(data_)) {
            edges.insert(std::to_string(node));
        }
        for (Node& node : network.nodes) {
            node.atEdge = edges.contains(node.id);
        }
    }

    void addStreets(const Road& road) {
        const osm::Way& way = *road.way;
        Street street{std::to_string(way.id),
                      std::string(way.tags["name"].empty() ? way.tags["ref"] : way.tags["name"]),
                      QString::fromStdString(std::string(way.tags["highway"])), road.facts.traffic,
                      osm::mayBeServed(way.tags, request_.options)};
        street.rules = road.facts.rules;
        street.speed =
            lorrySpeed(way.tags["highway"], way.tags[way.tags["maxspeed:hgv"].empty() ? "maxspeed" : "maxspeed:hgv"]);
        street.priority = way.tags[request_.options.choices().text("priority-field")];
        const auto finishStreet = [&] {
            if (street.course.size() > 1) {
                map_.streets.push_back(street);
            }
            street.course.clear();
        };
        bool cut = false;
        std::optional<LatLon> previous;
        std::optional<LatLon> edgeOfMap;
        for (const Id node : way.nodes) {
            const std::optional<LatLon> place = placeOf(node);
            if (!place) {
                // Joining the nodes on both sides of the gap would invent a road.
                cut = true;
                edgeOfMap = previous ? previous : edgeOfMap;
                finishStreet();
            } else {
                edgeOfMap = cut && !edgeOfMap ? place : edgeOfMap;
                const std::string id = std::to_string(node);
                street.course.push_back({*place, id, shared_.contains(node) || map_.nodeRules.contains(id)});
                if (junctions_.contains(node) || (road.barred && shared_.contains(node))) {
                    finishStreet();
                    street.course.push_back({*place, id});
                }
            }
            previous = place;
        }
        finishStreet();
        if (cut && !road.barred) {
            ++cutWays_;
            remarks_.push_back({way.id, Phrase::tr("cut by the boundary of the extract"), edgeOfMap});
        }
    }

    const ReadRequest& request_;
    osm::Data data_;
    std::vector<Road> roads_;
    std::unordered_set<Id> junctions_;
    std::unordered_set<Id> shared_;
    StreetMap map_;
    osm::DoubtList doubts_;
    std::vector<WayRemark> remarks_;
    int cutWays_ = 0;
};

} // namespace

const NetworkFormat kOsmFormat{"*.osm *.osh *.pbf *.gz *.bz2 *.json", SourceKind::openStreetMap, osm::recognises,
                               [](const ReadRequest& request) { return OsmReader(request).read(); }};

} // namespace scarp
