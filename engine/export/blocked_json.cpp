#include "engine/export/blocked_json.h"

#include "engine/files/json_writing.h"
#include "engine/model/work/blocked_areas.h"

namespace scarp {
namespace {

QJsonValue obstacleJson(const Network& network, const std::optional<Obstacle>& obstacle) {
    if (!obstacle) {
        return {};
    }
    if (obstacle->isNode) {
        return QJsonObject{{"node", json::text(network.nodes[obstacle->index].id)}};
    }
    const Link& link = network.links[obstacle->index];
    return QJsonObject{{"link", json::text(link.id)}, {"source_id", json::text(wayOf(link))}};
}

} // namespace

QJsonArray blockedAreasJson(const Scenario& scenario, const ServableWork& servable) {
    const auto idOf = [&](const WorkPlace& place) { return json::text(place.id(scenario.network)); };
    return json::arrayOf(blockedAreas(scenario, servable), [&](const BlockedArea& area) {
        return QJsonObject{{"names", json::arrayOf(area.names, json::text)},
                           {"tasks", json::arrayOf(area.places, idOf)},
                           {"demand", area.demand},
                           {"reason", json::english(area.reason)},
                           {"blocked_by", obstacleJson(scenario.network, area.obstacle)},
                           {"open", json::arrayOf(area.idsToOpen, json::text)}};
    });
}

} // namespace scarp
