// Scarp's own network file, which docs/formats.md describes.

#include "engine/io/json_reader.h"
#include "engine/io/network_builder.h"
#include "engine/io/network_format.h"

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
    return {
        {item["demand"].number(), item["service_cost"].numberIfAny().value_or(usualCost), item["sd"].numberIfAny()}};
}

NodeIndex knownNode(const NetworkBuilder& builder, const JsonValue& id) {
    const std::optional<NodeIndex> node = builder.findNode(id.text());
    if (!node) {
        id.fail(Phrase::tr("%1 names node %2, which is not in the list of nodes").arg(id.where()).arg(id.text()));
    }
    return *node;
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
    if (const auto work = workOf(item, 0)) {
        builder.addPointTask(node, *work, 0);
    }
}

std::optional<double> lengthOf(const Link& link, const Network& network) {
    std::optional<Point> at = network.nodes[link.from].position;
    const std::optional<Point>& end = network.nodes[link.to].position;
    if (!at || !end) {
        return std::nullopt;
    }
    double metres = 0;
    for (const Point bend : link.bends) {
        metres += distanceBetween(*std::exchange(at, bend), bend);
    }
    return metres + distanceBetween(*at, *end);
}

void readLink(const JsonValue& item, NetworkBuilder& builder) {
    Link link;
    link.id = item["id"].textIfAny();
    link.name = item["name"].textIfAny();
    link.from = knownNode(builder, item["from"]);
    link.to = knownNode(builder, item["to"]);
    link.oneWay = item["oneway"].flag();
    for (const JsonValue& bend : item["bends"].exists() ? item["bends"].items() : std::vector<JsonValue>()) {
        const std::vector<JsonValue> pair = bend.items();
        if (pair.size() != 2) {
            bend.fail(Phrase::tr("%1 must be a pair of x and y").arg(bend.where()));
        }
        link.bends.push_back({coordinate(pair[0]), coordinate(pair[1])});
    }
    link.metres = lengthOf(link, builder.network());
    const double cost = item["cost"].number();
    if (cost < 0) {
        item.fail(Phrase::tr("%1 must not be negative, but is %2").arg(item["cost"].where()).arg(cost));
    }
    builder.addLink(std::move(link), cost, workOf(item, cost), 0);
}

Network read(const ReadRequest& request) {
    const JsonValue root = JsonValue::readFile(request.path);
    root.requireFormat("scarp-network", 1);
    NetworkBuilder builder(request.source());
    for (const JsonValue& node : root["nodes"].items()) {
        readNode(node, builder);
    }
    for (const JsonValue& link : root["links"].items()) {
        readLink(link, builder);
    }
    Network& network = builder.network();
    network.name = root["name"].textIfAny();
    network.fictional = root["fictional"].flag();
    network.costUnit = root["cost_unit"].textIfAny();
    network.demandUnit = root["demand_unit"].textIfAny();
    if (root["depot"].exists()) {
        network.depot = knownNode(builder, root["depot"]);
    }
    if (root["capacity"].exists()) {
        builder.setCapacity(root["capacity"].number(), 0);
    }
    builder.setUnloadCost(root["unload_cost"].numberIfAny().value_or(0), 0);
    return std::move(builder).finish();
}

} // namespace

const NetworkFormat kJsonFormat{"*.json", SourceKind::complete,
                                [](const FileHead& head) { return head.text.trimmed().startsWith('{'); }, read};

} // namespace scarp
