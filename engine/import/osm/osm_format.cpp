#include "engine/import/osm/osm_restrictions.h"
#include "engine/import/osm/osm_tags.h"
#include "engine/import/street_map.h"

#include <unordered_set>

namespace scarp {
namespace {

using osm::Id;

class OsmReader {
public:
    explicit OsmReader(const ReadRequest& request) : request_(request), data_(osm::load(request)) {}

    Network read() && {
        chooseRoads();
        for (const auto& [way, traffic] : roads_) {
            addStreets(*way, traffic);
        }
        map_.usualClasses = servedOsmClasses();
        map_.attribution = "© OpenStreetMap contributors";
        if (cutWays_ > 0) {
            map_.warnings.push_back(
                Phrase::tr("ways that cite missing nodes end where the extract does: %1").arg(cutWays_));
        }
        if (closedWays_ > 0) {
            map_.warnings.push_back(
                Phrase::tr("streets that are closed to the lorry were left out: %1").arg(closedWays_));
        }
        Network network = networkOf(map_, request_);
        for (const auto& [way, text, place] : remarks_) {
            network.remarks.push_back(
                {std::to_string(way), text, place ? std::optional(network.plane->toPlane(*place)) : std::nullopt});
        }
        for (NodeIndex node = 0; node < sizeOf(network.nodes); ++node) {
            if (barriers_.contains(network.nodes[node].id)) {
                network.turns.barriers.push_back(node);
            }
        }
        osm::addRestrictions(data_, network);
        return network;
    }

private:
    struct WayRemark {
        Id way;
        Phrase text;
        std::optional<LatLon> place;
    };

    [[nodiscard]] std::optional<LatLon> placeOf(Id node) const {
        const auto found = data_.places.find(node);
        return found == data_.places.end() ? std::nullopt : std::optional(found->second);
    }

    /// A node is a junction where two roads meet, a road meets itself, or a barrier or a restriction needs one.
    void chooseRoads() {
        std::unordered_set<Id> seen;
        for (auto& [id, way] : data_.highways) {
            way.nodes.erase(std::unique(way.nodes.begin(), way.nodes.end()), way.nodes.end());
            if (!osm::isRoad(way.tags) || way.nodes.size() < 2) {
                continue;
            }
            if (const std::optional<Traffic> traffic = osm::trafficOn(way.tags, request_.options)) {
                roads_.emplace_back(&way, *traffic);
                std::ranges::copy_if(way.nodes, std::inserter(junctions_, junctions_.end()),
                                     [&](Id node) { return !seen.insert(node).second; });
            } else if (way.tags["highway"] != "service") {
                ++closedWays_;
                remarks_.push_back({id, Phrase::tr("closed to the lorry"), placeOf(way.nodes[way.nodes.size() / 2])});
            }
        }
        for (const auto& [node, tags] : data_.barriers) {
            if (osm::blocksLorry(tags, request_.options)) {
                junctions_.insert(node);
                barriers_.insert(std::to_string(node));
            }
        }
        for (const osm::Restriction& restriction : data_.restrictions) {
            junctions_.insert(restriction.viaNodes.begin(), restriction.viaNodes.end());
        }
    }

    void addStreets(const osm::Way& way, Traffic traffic) {
        Street street{std::to_string(way.id),
                      std::string(way.tags["name"].empty() ? way.tags["ref"] : way.tags["name"]),
                      QString::fromStdString(std::string(way.tags["highway"])), traffic, osm::mayHaveHouses(way.tags)};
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
                street.course.push_back({*place, std::to_string(node)});
                if (junctions_.contains(node)) {
                    finishStreet();
                    street.course.push_back({*place, std::to_string(node)});
                }
            }
            previous = place;
        }
        finishStreet();
        if (cut) {
            ++cutWays_;
            remarks_.push_back({way.id, Phrase::tr("cut by the boundary of the extract"), edgeOfMap});
        }
    }

    const ReadRequest& request_;
    osm::Data data_;
    std::vector<std::pair<const osm::Way*, Traffic>> roads_;
    std::unordered_set<Id> junctions_;
    std::unordered_set<std::string> barriers_;
    StreetMap map_;
    std::vector<WayRemark> remarks_;
    int cutWays_ = 0;
    int closedWays_ = 0;
};

} // namespace

const NetworkFormat kOsmFormat{"*.osm *.pbf *.gz *.bz2", SourceKind::openStreetMap, osm::recognises,
                               [](const ReadRequest& request) { return OsmReader(request).read(); }};

} // namespace scarp
