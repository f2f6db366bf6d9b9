#pragma once

#include "engine/support/named.h"

#include <string>

namespace scarp {

/// As seen from a link's `from` towards its `to`.
enum class Direction { bothWays, forward, backward };
inline constexpr std::array<Named<Direction>, 3> kDirectionNames{
    {{Direction::bothWays, "both"}, {Direction::forward, "forward"}, {Direction::backward, "backward"}}};

/// Laden, in tonnes and metres. The defaults are those of the smallest lorry.
struct VehicleSize {
    double weight = 7.5;
    double height = 3;
    double width = 2.2;
    double length = 6;
    double axleLoad = 5;

    bool operator==(const VehicleSize&) const = default;
};

/// A fact about a link or a node that keeps some lorries out, or all.
struct RoadRule {
    enum class Kind { ban, weight, height, width, length, axleLoad };

    Kind kind = Kind::ban;
    /// The largest size that may pass, in tonnes or metres.
    double most = 0;
    /// What the source said, such as "access=private", for messages.
    std::string sign;
    Direction direction = Direction::bothWays;
    /// A lorry that it stops may still enter to serve what lies beyond, but not to pass through.
    bool exceptForAccess = false;

    [[nodiscard]] bool stopsAll() const {
        return kind == Kind::ban && direction == Direction::bothWays && !exceptForAccess;
    }
    [[nodiscard]] bool stops(const VehicleSize& size) const {
        switch (kind) {
        case Kind::weight: return size.weight > most;
        case Kind::height: return size.height > most;
        case Kind::width: return size.width > most;
        case Kind::length: return size.length > most;
        case Kind::axleLoad: return size.axleLoad > most;
        case Kind::ban: break;
        }
        return true;
    }
};

inline constexpr std::array<Named<RoadRule::Kind>, 6> kRuleKindNames{{{RoadRule::Kind::ban, "ban"},
                                                                      {RoadRule::Kind::weight, "weight"},
                                                                      {RoadRule::Kind::height, "height"},
                                                                      {RoadRule::Kind::width, "width"},
                                                                      {RoadRule::Kind::length, "length"},
                                                                      {RoadRule::Kind::axleLoad, "axle_load"}}};

} // namespace scarp
