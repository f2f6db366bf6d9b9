#pragma once

#include "engine/support/basics.h"
#include "engine/support/error.h"

#include <optional>
#include <string>
#include <vector>

namespace scarp {

using NodeIndex = int;
using LinkIndex = int;

/// Metres east and north on a local plane, or arbitrary units in a schematic.
struct Point {
    double x = 0;
    double y = 0;
};

/// The work to be done on a street or at a point.
struct Service {
    double demand = 0;
    /// Replaces cv × demand where the input gives one.
    std::optional<double> demandSd;
    /// For a street this includes driving along it.
    Distance cost = 0;
    /// The line of the source file, or 0.
    int line = 0;
};

struct Node {
    std::string id;
    std::optional<Point> position;
    std::optional<Service> service;
};

/// A street between two junctions. Parallel links and loops are ordinary.
struct Link {
    std::string id;
    std::string name;
    NodeIndex from = 0;
    NodeIndex to = 0;
    bool oneWay = false;
    Distance travelCost = 0;
    std::optional<Service> service;
    /// The bends between the two nodes, in order from `from`.
    std::vector<Point> bends;
};

/// One link driven in one direction.
struct Step {
    LinkIndex link = 0;
    bool backward = false;
    bool service = false;
};

/// A road network as it was read, before any decision on what can be served.
struct Network {
    std::string name;
    /// The file that it came from, for messages.
    std::string source;
    std::vector<Node> nodes;
    std::vector<Link> links;
    std::optional<NodeIndex> depot;
    std::optional<double> capacity;
    /// Paid at the end of each trip and in each extra depot move.
    Distance unloadCost = 0;
    /// Internal cost units for each of the user's units.
    double costScale = 1;
    std::string costUnit;
    std::string demandUnit;
    bool fictional = false;
    std::vector<Phrase> warnings;

    [[nodiscard]] NodeIndex startOf(Step step) const {
        return step.backward ? links[step.link].to : links[step.link].from;
    }
    [[nodiscard]] NodeIndex endOf(Step step) const {
        return step.backward ? links[step.link].from : links[step.link].to;
    }
    [[nodiscard]] std::optional<NodeIndex> findNode(const std::string& id) const;
    [[nodiscard]] bool hasGeometry() const;
    /// Metres of street, counting a two-way street once. Empty without geometry.
    [[nodiscard]] std::optional<double> groundLength() const;
};

} // namespace scarp
