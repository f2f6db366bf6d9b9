#include "engine/export/blocked_json.h"

#include "engine/files/json_writing.h"
#include "engine/model/work/blocked_areas.h"

#include <algorithm>

namespace scarp {
namespace {

QJsonArray textsJson(const std::vector<std::string>& texts) {
    QJsonArray list;
    std::ranges::for_each(texts, [&](const std::string& text) { list.append(json::text(text)); });
    return list;
}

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
    QJsonArray areas;
    for (const BlockedArea& area : blockedAreas(scenario, servable)) {
        QJsonArray tasks;
        for (const WorkPlace& place : area.places) {
            tasks.append(json::text(place.id(scenario.network)));
        }
        areas.append(QJsonObject{{"names", textsJson(area.names)},
                                 {"tasks", tasks},
                                 {"demand", area.demand},
                                 {"reason", json::text(area.reason.english())},
                                 {"blocked_by", obstacleJson(scenario.network, area.obstacle)},
                                 {"open", textsJson(area.idsToOpen)}});
    }
    return areas;
}

} // namespace scarp
