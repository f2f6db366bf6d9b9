#include "tests/support/networks.h"

#include "engine/files/files.h"

#include <QTemporaryDir>

namespace scarp::test {
namespace {

Network emptyNetwork(int nodes, double capacity) {
    Network network;
    for (int node = 0; node < nodes; ++node) {
        network.nodes.push_back({std::to_string(node)});
    }
    network.depot = 0;
    network.capacity = capacity;
    return network;
}

Link& addLink(Network& network, NodeIndex from, NodeIndex to, Distance cost, bool oneWay) {
    return network.links.emplace_back(Link{std::to_string(network.links.size() + 1), {}, from, to, oneWay, cost});
}

} // namespace

Network randomNetwork(const Shape& shape, Random& random) {
    Network network = emptyNetwork(shape.nodes, shape.capacity);
    network.unloadCost = shape.unloadCost;
    for (int link = 0; link < std::max(2 * shape.nodes, shape.tasks); ++link) {
        const bool inRing = link < shape.nodes;
        const NodeIndex from = inRing ? link : random.below(shape.nodes);
        const NodeIndex to = inRing ? (link + 1) % shape.nodes : random.below(shape.nodes);
        const Distance cost = random.below(30);
        addLink(network, from, to, cost, random.chance(shape.oneWay));
    }
    random.shuffle(network.links);
    for (int task = shape.pointTask ? 1 : 0; task < shape.tasks; ++task) {
        Link& link = network.links[task];
        link.service = {1.0 * random.between(2, 6), std::nullopt, link.travelCost + random.below(3)};
    }
    if (shape.pointTask) {
        network.nodes[random.below(shape.nodes)].service = {3, std::nullopt, 2};
    }
    return network;
}

Network street(const std::vector<double>& demands, double capacity, Distance cost) {
    Network network = emptyNetwork(sizeOf(demands) + 1, capacity);
    for (int link = 0; link < sizeOf(demands); ++link) {
        addLink(network, link, link + 1, cost, false).service = {demands[link], std::nullopt, cost};
    }
    return network;
}

Network grid(int side, double capacity, bool oneWayRows) {
    Network network = emptyNetwork(side * side, capacity);
    Random random(5);
    const auto addStreet = [&](NodeIndex from, NodeIndex to, bool oneWay) {
        const Distance cost = random.between(20, 60);
        addLink(network, from, to, cost, oneWay).service = {1.0 * random.between(1, 9), std::nullopt, cost};
    };
    for (NodeIndex node = 0; node < side * side; ++node) {
        if (node % side + 1 < side) {
            addStreet(node, node + 1, oneWayRows && node / side % 2 == 1);
        }
        if (node + side < side * side) {
            addStreet(node, node + side, false);
        }
    }
    return network;
}

Trip allTasks(const Problem& problem) {
    Trip trip;
    for (TaskIndex task = 0; task < problem.taskCount(); ++task) {
        trip.push_back(forwardArc(task));
    }
    return trip;
}

Trip randomTour(const Problem& problem, Random& random) {
    Trip tour = allTasks(problem);
    random.shuffle(tour);
    for (Arc& arc : tour) {
        arc += random.below(2);
    }
    return tour;
}

PlanSettings bindingSettings(const ObjectivePreset& preset) {
    PlanSettings settings;
    settings.objectiveId = std::string(preset.id);
    settings.demand.cv = 0.2;
    settings.k = preset.term == Objective::Term::sdCost ? 1.5 : 25;
    switch (preset.limit) {
    case Objective::Limit::manyExtraTrips: settings.epsilon = 0.01; break;
    case Objective::Limit::sdCost: settings.epsilon = 4; break;
    case Objective::Limit::sdTrips: settings.epsilon = 0.35; break;
    default: settings.epsilon = 0.15;
    }
    return settings;
}

Goal goalOf(const PlanSettings& settings) {
    return {settings.objective(), settings.demand, settings.formula};
}

QString sharedFile(const QString& path) {
    const QString folder = qEnvironmentVariable("SCARP_SHARED_DIR");
    return folder.isEmpty() ? folder : folder + '/' + path;
}

QString scratchPath(const QString& name) {
    static const QTemporaryDir folder;
    return folder.filePath(name);
}

QString scratchFile(const QString& name, const QByteArray& contents) {
    writeFile(scratchPath(name), contents);
    return scratchPath(name);
}

} // namespace scarp::test
