#pragma once

#include "engine/import/columns/columns.h"
#include "engine/import/streets/network_format.h"

#include <unordered_map>

namespace scarp {

/// A line on the ground from one junction to the next, as a map gives it.
struct Street {
    struct Vertex {
        LatLon place;
        /// The ends must have one, and the same id is the same junction.
        std::string id;
        /// Becomes a side node of the link, unless it is an end.
        bool isSideNode = false;
    };

    /// Of the way or feature. Several streets may share it, and then come in order along it.
    std::string sourceId;
    std::string name;
    QString roadClass;
    Traffic traffic = Traffic::bothWays;
    /// False for what is only ever driven, whatever its class.
    bool mayBeServed = true;
    /// For the whole source, whose streets share them by length.
    std::optional<double> demand;
    std::optional<double> demandSd;
    std::vector<Vertex> course;
    std::optional<bool> bothSides;
    std::vector<RoadRule> rules;
    /// As seen along `course`.
    double rightShare = 0.5;
    /// As on a link.
    std::optional<double> speed;
    std::string priority;
    Routine routine;
};

/// What the readers of maps produce.
struct StreetMap {
    std::vector<Street> streets;
    /// By the ids of vertices.
    std::unordered_map<std::string, std::vector<RoadRule>> nodeRules;
    /// The classes to serve unless the user chooses; empty for all.
    QStringList usualClasses;
    std::string attribution;
    std::vector<Phrase> warnings;
    std::vector<Phrase> understood;
};

/// Chooses what to serve, works out demands and costs, and splits streets that a vehicle cannot serve in one go.
/// Links come in the order of the streets, those barred to the vehicle last, and keep their source's id.
[[nodiscard]] Scenario scenarioOf(StreetMap map, const ReadRequest& request);

} // namespace scarp
