#include "engine/files/json_reader.h"
#include "engine/import/columns/sides.h"
#include "engine/import/points/link_course.h"
#include "engine/import/streets/network_builder.h"
#include "engine/project/backdrop_json.h"
#include "engine/project/fleet_json.h"
#include "engine/project/network_json.h"
#include "engine/project/routine_json.h"
#include "engine/project/source_file.h"
#include "engine/support/limits.h"

#include <cmath>

namespace scarp {
namespace {

double coordinate(const JsonValue& value) {
    if (std::abs(value.number()) > 1e9) {
        value.fail(Phrase::tr("%1 is too large for a position in metres").arg(value.where()));
    }
    return value.number();
}

std::optional<NetworkBuilder::Work> workOf(const JsonValue& item, double usualCost) {
    if (!item["demand"].exists()) {
        return std::nullopt;
    }
    NetworkBuilder::Work work{item["demand"].number(), item["service_cost"].numberIfAny().value_or(usualCost),
                              item["sd"].numberIfAny()};
    if (const JsonValue word = item["sides"]; word.exists()) {
        const std::optional<Sides> sides = parseSides(QString::fromStdString(word.text()));
        if (!sides) {
            word.fail(Phrase::tr("%1 cannot be \"%2\"").arg(word.where()).arg(word.text()));
        }
        work.bothSides = sides->apart;
        work.rightShare = sides->rightShare;
    }
    work.rightShare = item["right_share"].numberIfAny(0, 1).value_or(work.rightShare);
    return work;
}

NodeIndex knownNode(const NetworkBuilder& builder, const JsonValue& id) {
    const std::optional<NodeIndex> node = builder.findNode(id.text());
    if (!node) {
        id.fail(Phrase::tr("%1 names node %2, which is not in the list of nodes").arg(id.where()).arg(id.text()));
    }
    return *node;
}

template <class NodeOrLink> void readRules(const JsonValue& item, NodeOrLink& part) {
    part.opened = item["opened"].flag();
    part.closed = item["closed"].flag();
    part.priority = item["priority"].textIfAny();
    part.routine = routineIn(item).value_or(Routine());
    for (const JsonValue& entry : item["rules"].itemsIfAny()) {
        RoadRule& rule = part.rules.emplace_back();
        rule.kind = entry["kind"].choiceIfAny(kRuleKindNames).value_or(RoadRule::Kind::ban);
        rule.most = rule.kind == RoadRule::Kind::ban ? 0 : entry["most"].number(0, 1e9);
        rule.sign = entry["sign"].textIfAny();
        rule.direction = entry["direction"].choiceIfAny(kDirectionNames).value_or(Direction::bothWays);
        rule.exceptForAccess = entry["except_for_access"].flag();
    }
}

void readSideNodes(const JsonValue& item, const NetworkBuilder& builder, Link& link) {
    for (const JsonValue& entry : item["side_nodes"].itemsIfAny()) {
        const int first = link.sideNodes.empty() ? 0 : link.sideNodes.back().bend + 1;
        link.sideNodes.push_back(
            {static_cast<int>(entry["bend"].number(first, sizeOf(link.bends) - 1)), knownNode(builder, entry["node"])});
    }
}

void readNode(const JsonValue& item, NetworkBuilder& builder) {
    const std::string id = item["id"].text();
    if (builder.findNode(id)) {
        item.fail(Phrase::tr("two nodes have the id %1").arg(id));
    }
    const NodeIndex node = builder.node(id);
    if (item["x"].exists() || item["y"].exists()) {
        builder.network().nodes[node].position = {coordinate(item["x"]), coordinate(item["y"])};
    }
    readRules(item, builder.network().nodes[node]);
    builder.network().nodes[node].atEdge = item["at_edge"].flag();
    if (const auto work = workOf(item, 0)) {
        builder.addPointTask(node, *work, 0);
    }
}

std::optional<double> lengthOf(const Link& link, const Network& network) {
    const bool isPlaced = network.nodes[link.from].position && network.nodes[link.to].position;
    return isPlaced ? std::optional(lengthAlong(courseOf(network, link))) : std::nullopt;
}

void readLink(const JsonValue& item, NetworkBuilder& builder) {
    Link link;
    link.id = item["id"].textIfAny();
    link.name = item["name"].textIfAny();
    link.from = knownNode(builder, item["from"]);
    link.to = knownNode(builder, item["to"]);
    link.oneWay = item["oneway"].flag();
    for (const JsonValue& bend : item["bends"].itemsIfAny()) {
        const std::vector<JsonValue> pair = bend.items();
        if (pair.size() != 2) {
            bend.fail(Phrase::tr("%1 must be a pair of x and y").arg(bend.where()));
        }
        link.bends.push_back({coordinate(pair[0]), coordinate(pair[1])});
    }
    link.metres = item["length_m"].raw().isUndefined() ? lengthOf(link, builder.network())
                                                       : item["length_m"].numberIfAny(0, 1e10);
    readRules(item, link);
    readSideNodes(item, builder, link);
    link.roadClass = item["class"].textIfAny();
    link.speed = item["speed"].numberIfAny(0.1, 200);
    link.sourceId = item["source_id"].textIfAny();
    const double cost = item["cost"].number();
    if (cost < 0) {
        item.fail(Phrase::tr("%1 must not be negative, but is %2").arg(item["cost"].where()).arg(cost));
    }
    builder.addLink(std::move(link), cost, workOf(item, cost), 0);
}

TurnRules::Restriction restrictionOf(const JsonValue& item, const Network& network, const IdIndex& ids) {
    TurnRules::Restriction rule{.only = item["only"].flag()};
    for (std::vector<Step>* steps : {&rule.approach, &rule.exits}) {
        for (const JsonValue& entry : item[steps == &rule.exits ? "exits" : "approach"].items()) {
            const Step step{ids.link(entry["link"]), entry["backward"].flag()};
            if (rule.approach.empty() ? steps == &rule.exits
                                      : network.startOf(step) != network.endOf(rule.approach.back())) {
                entry.fail(Phrase::tr("%1 does not start where the approach ends").arg(entry.where()));
            }
            steps->push_back(step);
        }
    }
    if (rule.approach.empty()) {
        item.fail(Phrase::tr("%1 is missing").arg(item["approach"].where()));
    }
    return rule;
}

TurnRules turnsOf(const JsonValue& item, const Network& network, const IdIndex& ids) {
    const auto cost = [&](const JsonValue& value) {
        return value.numberIfAny(0, limits::kDistance / network.costScale).value_or(0);
    };
    TurnRules turns{.uTurnCost = cost(item["u_turn_cost"]),
                    .leftCost = cost(item["left_cost"]),
                    .rightCost = cost(item["right_cost"])};

    for (const JsonValue& rule : item["restrictions"].itemsIfAny()) {
        turns.restrictions.push_back(restrictionOf(rule, network, ids));
    }
    for (const JsonValue& turn : item["costs"].itemsIfAny()) {
        const std::vector<JsonValue> nodes = turn["nodes"].items();
        if (nodes.size() != 3) {
            turn.fail(Phrase::tr("%1 must list three nodes").arg(turn["nodes"].where()));
        }
        turns.listedCosts[{ids.node(nodes[0]), ids.node(nodes[1]), ids.node(nodes[2])}] = cost(turn["cost"]);
    }
    return turns;
}

Phrase phraseOf(const JsonValue& item) {
    std::vector<Phrase::Value> values;
    for (const JsonValue& value : item["values"].itemsIfAny()) {
        if (value.raw().isObject()) {
            values.emplace_back(Phrase::SettingKey{value["setting"].text()});
        } else {
            values.push_back(value.raw().isDouble() ? Phrase::Value(value.number()) : value.text());
        }
    }
    return {item["text"].text(), std::move(values)};
}

std::vector<Remark> remarksOf(const JsonValue& list) {
    std::vector<Remark> remarks;
    for (const JsonValue& item : list.itemsIfAny()) {
        remarks.push_back(
            {item["id"].text(), phraseOf(item),
             item["x"].exists() ? std::optional(Point{coordinate(item["x"]), coordinate(item["y"])}) : std::nullopt});
    }
    return remarks;
}

/// What addresses, bins and containers add.
void readStops(const JsonValue& root, Network& network) {
    constexpr double kMostCounted = 1e9;
    const auto readEach = [&](const std::vector<JsonValue>& items, auto& parts) {
        for (std::size_t index = 0; index < items.size(); ++index) {
            if (std::optional<Service>& work = parts[index].service) {
                work->stopSeconds = items[index]["stop_seconds"].numberIfAny(0, limits::kDemand).value_or(0);
                work->parts = items[index]["parts"].numberIfAny(1, kMostCounted).value_or(1);
            }
        }
    };
    readEach(root["nodes"].items(), network.nodes);
    readEach(root["links"].items(), network.links);
    if (const JsonValue points = root["points"]; points.exists()) {
        std::vector<Remark> unplaced = remarksOf(points["unplaced"]);
        const auto read = static_cast<int>(points["read"].number(sizeOf(unplaced), kMostCounted));
        network.points = {read, std::move(unplaced)};
    }
}

/// What needs the finished network.
void readExtras(const JsonValue& root, Scenario& scenario) {
    Network& network = scenario.network;
    const IdIndex ids(network);
    network.attribution = root["attribution"].textIfAny();
    network.backdrop = backdropFrom(root["backdrop"]);

    network.drivesOnLeft = root["drive_on"].choiceIfAny(kDrivingSideNames) == DrivingSide::left;
    if (root["origin"].exists() && network.hasGeometry()) {
        network.plane.emplace(LatLon{root["origin"]["lat"].number(-90, 90), root["origin"]["lon"].number(-180, 180)});
    }
    const auto hasSideNodes = [](const Link& link) { return !link.sideNodes.empty(); };
    if (!network.hasGeometry() && std::ranges::any_of(network.links, hasSideNodes)) {
        root.fail(Phrase::tr("links can have side nodes only if every node has a position"));
    }
    if (root["turns"].exists()) {
        network.turns = turnsOf(root["turns"], network, ids);
        for (const JsonValue& node : root["turns"]["barriers"].itemsIfAny()) {
            std::vector<RoadRule>& rules = network.nodes[ids.node(node)].rules;
            if (std::ranges::none_of(rules, &RoadRule::stopsAll)) {
                rules.emplace_back();
            }
        }
    }
    readFleet(root, ids, scenario.fleet);
    std::ranges::transform(root["warnings"].itemsIfAny(), std::back_inserter(network.warnings), phraseOf);
    std::ranges::transform(root["understood"].itemsIfAny(), std::back_inserter(network.understood), phraseOf);
    network.remarks = remarksOf(root["remarks"]);
    readStops(root, network);
}

} // namespace

Scenario scenarioFromJson(const JsonValue& root) {
    root.requireFormat("scarp-network", kNetworkVersion);
    NetworkBuilder builder(root.source());
    builder.network().direct = root["direct"].flag();
    if (root["cost_scale"].exists()) {
        builder.fixScale(root["cost_scale"].number(1, 1e4));
    }
    for (const JsonValue& node : root["nodes"].items()) {
        readNode(node, builder);
    }
    for (const JsonValue& link : root["links"].items()) {
        readLink(link, builder);
    }
    Network& network = builder.network();
    network.name = root["name"].textIfAny();
    network.fictional = root["fictional"].flag();
    network.tidy = root["tidy"].flag();
    network.costUnit = root["cost_unit"].textIfAny();
    network.demandUnit = root["demand_unit"].textIfAny();

    if (root["capacity"].exists()) {
        builder.setCapacity(root["capacity"].number(), 0);
    }
    builder.setUnloadCost(root["unload_cost"].numberIfAny().value_or(0), 0);
    Scenario finished = std::move(builder).finish();
    if (finished.network.direct && sizeOf(finished.network.nodes) > limits::kDirectNodes) {
        root.fail(Phrase::tr("a direct network may have at most %1 nodes").arg(limits::kDirectNodes));
    }
    readExtras(root, finished);
    return finished;
}

const NetworkFormat kJsonFormat{
    "*.json", SourceKind::complete, [](const FileHead& head) { return head.text.trimmed().startsWith('{'); },
    [](const ReadRequest& request) { return scenarioFromJson(JsonValue::readFile(request.path)); }};

} // namespace scarp
