#include "tests/support/networks.h"

#include <QFile>
#include <QTemporaryDir>

namespace scarp::test {
namespace {

Scenario emptyScenario(int nodes, double capacity) {
    Scenario scenario;
    for (int node = 0; node < nodes; ++node) {
        scenario.network.nodes.push_back({std::to_string(node)});
    }
    scenario.fleet.vehicle() = {.capacity = capacity, .depot = 0};
    return scenario;
}

Link& addLink(Network& network, NodeIndex from, NodeIndex to, Distance cost, bool oneWay) {
    return network.links.emplace_back(Link{std::to_string(network.links.size() + 1), {}, from, to, oneWay, cost});
}

} // namespace

Scenario randomNetwork(const Shape& shape, Random& random) {
    Scenario scenario = emptyScenario(shape.nodes, shape.capacity);
    Network& network = scenario.network;
    scenario.fleet.vehicle().unloadCost = shape.unloadCost;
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
    return scenario;
}

Scenario street(const std::vector<double>& demands, double capacity, Distance cost) {
    Scenario scenario = emptyScenario(sizeOf(demands) + 1, capacity);
    Network& network = scenario.network;
    for (int link = 0; link < sizeOf(demands); ++link) {
        addLink(network, link, link + 1, cost, false).service = {demands[link], std::nullopt, cost};
    }
    return scenario;
}

Scenario grid(int side, double capacity, bool oneWayRows) {
    Scenario scenario = emptyScenario(side * side, capacity);
    Network& network = scenario.network;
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
    return scenario;
}

Scenario council(unsigned features, int seed) {
    Random random(seed, features);
    const auto has = [features](with::Feature feature) { return (features & feature) != 0; };
    Scenario scenario = grid(6, 3000, has(with::turnRules));
    auto& [network, fleet] = scenario;
    network.costUnit = std::string("m");
    network.turns.uTurnCost = has(with::turnRules) ? 5000 : 0;
    for (Link& link : network.links) {
        link.metres = link.travelCost *= 10;
        link.service = {1.0 * random.between(100, 500) * (has(with::aWeek) ? 2 : 1), std::nullopt, link.travelCost};
        link.speed = has(with::roadSpeeds) ? std::optional(10.0 * random.between(1, 5)) : std::nullopt;
        link.priority = has(with::deadlines) && random.chance(0.1) ? "school" : "";
        link.routine.visits = has(with::aWeek) && random.chance(0.2) ? 2 : 1;
        link.routine.fixedDay = has(with::aWeek) && random.chance(0.1) ? std::optional(random.below(3)) : std::nullopt;
    }
    fleet.day = {.sites = {{35, 300.0, "", 20.0}, {5, 600.0}}, .secondsPerUnit = 0.2, .siteFee = 5};
    fleet.vehicle().shift = 12'000;
    fleet.vehicle().rates = {100, 1.5, 60, 200};
    fleet.costsMoney = has(with::moneyAsCost);
    fleet.week = has(with::aWeek) ? std::optional(3) : std::nullopt;
    fleet.day.breakAfter = has(with::aBreak) ? std::optional(4000.0) : std::nullopt;
    fleet.day.breakSeconds = 600;
    if (has(with::deadlines)) {
        network.links.front().priority = std::string("school");
        fleet.day.deadlines["school"] = 5000;
    }
    if (has(with::mixedFleet)) {
        fleet.vehicle().name = std::string("large");
        fleet.vehicle().size.weight = 26;
        fleet.vehicle().count = 2;
        fleet.types.push_back(
            {.capacity = 1500, .depot = 14, .shift = 10'000, .name = "small", .rates = {50, 1, 40, 90}});
        network.links[20].rules.push_back({RoadRule::Kind::weight, 10});
    }
    return scenario;
}

Plan oneRound(std::initializer_list<std::vector<Arc>> trips) {
    Plan plan{{Round()}};
    for (const std::vector<Arc>& arcs : trips) {
        plan.rounds.front().trips.push_back({arcs});
    }
    return plan;
}

Plan planOf(std::initializer_list<std::vector<Arc>> trips) {
    return Plan::ofSingleTrips(oneRound(trips).rounds.front().trips);
}

std::vector<Arc> allTasks(const Problem& problem) {
    std::vector<Arc> trip;
    trip.reserve(problem.taskCount());
    for (TaskIndex task = 0; task < problem.taskCount(); ++task) {
        trip.push_back(forwardArc(task));
    }
    return trip;
}

std::vector<Arc> randomTour(const Problem& problem, Random& random) {
    std::vector<Arc> tour = allTasks(problem);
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
    // Without factors the search prices this formula, so that its optimum can be matched exactly.
    settings.formula = Formula::anyTask;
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
    QFile file(scratchPath(name));
    if (!file.open(QIODevice::WriteOnly) || file.write(contents) != contents.size()) {
        qFatal("cannot write %s", qPrintable(file.fileName()));
    }
    return scratchPath(name);
}

} // namespace scarp::test
