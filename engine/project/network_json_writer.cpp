#include "engine/files/json_writing.h"
#include "engine/import/columns/sides.h"
#include "engine/project/backdrop_json.h"
#include "engine/project/fleet_json.h"
#include "engine/project/network_json.h"
#include "engine/project/routine_json.h"

namespace scarp {

namespace {

void putService(QJsonObject& entry, const Network& network, const std::optional<Service>& service) {
    if (!service) {
        return;
    }
    entry["demand"] = service->demand;
    entry["service_cost"] = service->cost / network.costScale;
    json::put(entry, "sd", service->demandSd);
    if (service->stopSeconds > 0) {
        entry["stop_seconds"] = service->stopSeconds;
    }
    if (service->parts > 1) {
        entry["parts"] = service->parts;
    }
    const Sides sides{service->bothSides == true, service->rightShare};
    if (sides.isRightOnly() || sides.isLeftOnly()) {
        entry["sides"] = sides.isRightOnly() ? "right" : "left";
        return;
    }
    if (service->bothSides) {
        entry["sides"] = sides.apart ? "both" : "one";
    }
    if (sides.rightShare != Sides().rightShare) {
        entry["right_share"] = sides.rightShare;
    }
}

void putPlace(QJsonObject& entry, const std::optional<Point>& place) {
    if (place) {
        entry["x"] = place->x;
        entry["y"] = place->y;
    }
}

template <class NodeOrLink> void putRules(QJsonObject& entry, const NodeOrLink& part) {
    QJsonArray list;
    for (const RoadRule& rule : part.rules) {
        QJsonObject item{{"kind", json::text(nameOf(kRuleKindNames, rule.kind))}};
        if (rule.kind != RoadRule::Kind::ban) {
            item["most"] = rule.most;
        }
        json::put(item, "sign", rule.sign);
        if (rule.direction != Direction::bothWays) {
            item["direction"] = json::text(nameOf(kDirectionNames, rule.direction));
        }
        json::putIf(item, "except_for_access", rule.exceptForAccess);
        list.append(item);
    }
    json::put(entry, "rules", list);
    json::put(entry, "priority", part.priority);
    if (part.routine != Routine()) {
        putRoutine(entry, part.routine);
    }
    json::putIf(entry, "opened", part.opened);
    json::putIf(entry, "closed", part.closed);
}

QJsonObject linkJson(const Network& network, const Link& link) {
    QJsonObject entry{{"id", json::text(link.id)},
                      {"from", json::text(network.nodes[link.from].id)},
                      {"to", json::text(network.nodes[link.to].id)},
                      {"cost", link.travelCost / network.costScale},
                      {"length_m", link.metres ? QJsonValue(*link.metres) : QJsonValue()}};
    json::put(entry, "name", link.name);
    json::put(entry, "class", link.roadClass);
    json::put(entry, "speed", link.speed);
    json::put(entry, "source_id", link.sourceId);
    json::putIf(entry, "oneway", link.oneWay);
    putService(entry, network, link.service);
    json::put(entry, "bends", json::arrayOf(link.bends, [](Point bend) { return QJsonArray{bend.x, bend.y}; }));
    QJsonArray sideNodes;
    for (const auto [bend, node] : link.sideNodes) {
        sideNodes.append(QJsonObject{{"bend", bend}, {"node", json::text(network.nodes[node].id)}});
    }
    json::put(entry, "side_nodes", sideNodes);
    putRules(entry, link);
    return entry;
}

template <class Nodes> QJsonArray nodeIds(const Network& network, const Nodes& nodes) {
    return json::arrayOf(nodes, [&](NodeIndex node) { return json::text(network.nodes[node].id); });
}

QJsonObject turnsJson(const Network& network) {
    const TurnRules& turns = network.turns;
    const auto stepJson = [&](Step step) {
        return QJsonObject{{"link", json::text(network.links[step.link].id)}, {"backward", step.backward}};
    };
    QJsonArray restrictions;
    for (const TurnRules::Restriction& rule : turns.restrictions) {
        restrictions.append(QJsonObject{{"approach", json::arrayOf(rule.approach, stepJson)},
                                        {"exits", json::arrayOf(rule.exits, stepJson)},
                                        {"only", rule.only}});
    }
    std::vector<NodeIndex> barriers;
    for (NodeIndex node = 0; node < sizeOf(network.nodes); ++node) {
        if (std::ranges::any_of(network.nodes[node].rules, &RoadRule::stopsAll)) {
            barriers.push_back(node);
        }
    }
    QJsonArray costs;
    for (const auto& [nodes, cost] : turns.listedCosts) {
        costs.append(QJsonObject{{"nodes", nodeIds(network, nodes)}, {"cost", cost}});
    }
    return {{"u_turn_cost", turns.uTurnCost},         {"left_cost", turns.leftCost},  {"right_cost", turns.rightCost},
            {"barriers", nodeIds(network, barriers)}, {"restrictions", restrictions}, {"costs", costs}};
}

QJsonObject phraseJson(const Phrase& phrase) {
    QJsonArray values;
    for (const Phrase::Value& value : phrase.values()) {
        if (const auto* setting = std::get_if<Phrase::SettingKey>(&value)) {
            values.append(QJsonObject{{"setting", json::text(setting->key)}});
        } else if (const double* number = std::get_if<double>(&value)) {
            values.append(*number);
        } else {
            values.append(json::text(std::get<std::string>(value)));
        }
    }
    return {{"text", json::text(phrase.pattern())}, {"values", values}};
}

QJsonObject remarkJson(const Remark& remark) {
    QJsonObject entry = phraseJson(remark.text);
    entry["id"] = json::text(remark.id);
    putPlace(entry, remark.place);
    return entry;
}

void putNotes(QJsonObject& root, const Network& network) {
    root["warnings"] = json::arrayOf(network.warnings, phraseJson);
    root["remarks"] = json::arrayOf(network.remarks, remarkJson);
    if (network.points) {
        root["points"] = QJsonObject{{"read", network.points->read},
                                     {"unplaced", json::arrayOf(network.points->unplaced, remarkJson)}};
    }
    root["understood"] = json::arrayOf(network.understood, phraseJson);
}

} // namespace

QJsonObject networkJson(const Scenario& scenario) {
    const auto& [network, fleet] = scenario;
    QJsonArray nodes;
    for (const Node& node : network.nodes) {
        QJsonObject entry{{"id", json::text(node.id)}};
        putPlace(entry, node.position);
        putService(entry, network, node.service);
        putRules(entry, node);
        json::putIf(entry, "at_edge", node.atEdge);
        nodes.append(entry);
    }
    QJsonObject root{
        {"format", "scarp-network"},
        {"version", kNetworkVersion},
        {"cost_scale", network.costScale},
        {"unload_cost", fleet.vehicle().unloadCost / network.costScale},
        {"drive_on", network.drivesOnLeft ? "left" : "right"},
        {"nodes", nodes},
        {"links", json::arrayOf(network.links, [&](const Link& link) { return linkJson(scenario.network, link); })},
        {"turns", turnsJson(network)}};
    json::put(root, "name", network.name);
    json::put(root, "cost_unit", network.costUnit);
    json::put(root, "demand_unit", network.demandUnit);
    json::put(root, "attribution", network.attribution);
    putFleet(root, network, fleet);
    json::putIf(root, "fictional", network.fictional);
    json::putIf(root, "direct", network.direct);
    json::putIf(root, "tidy", network.tidy);

    if (network.plane) {
        root["origin"] = QJsonObject{{"lat", network.plane->origin().lat}, {"lon", network.plane->origin().lon}};
    }
    putNotes(root, network);
    if (network.backdrop) {
        root["backdrop"] = backdropJson(network.backdrop);
    }
    return root;
}

} // namespace scarp
