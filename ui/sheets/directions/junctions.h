#pragma once

#include "ui/drawing/map/map_scene.h"

#include <QCoreApplication>

namespace scarp {

/// The last eight are for setting out, where there is no street to turn from.
enum class Turn {
    none,
    ahead,
    bearLeft,
    left,
    sharpLeft,
    bearRight,
    right,
    sharpRight,
    back,
    round,
    east,
    northEast,
    north,
    northWest,
    west,
    southWest,
    south,
    southEast
};

/// Which of several like ways on.
enum class Fork { none, left, middle, right };

/// What a driver sees at a junction: the ways on, and what the place is called.
class Junctions {
    Q_DECLARE_TR_FUNCTIONS(Junctions)

public:
    explicit Junctions(const MapScene& scene);

    [[nodiscard]] bool onRoundabout(LinkIndex link) const { return onRoundabout_[link]; }
    /// False for a link whose ends lie on one spot, as map data sometimes has them.
    [[nodiscard]] bool hasDirection(LinkIndex link) const;
    /// A loop is listed twice.
    [[nodiscard]] const std::vector<LinkIndex>& linksAt(NodeIndex node) const { return linksAt_[node]; }
    /// The steps that may be driven from this node.
    [[nodiscard]] std::vector<Step> exitsOf(NodeIndex node) const;
    [[nodiscard]] bool leadsOffRoundabout(NodeIndex node) const;

    /// A schematic knows only U-turns, and a map without north no compass points.
    [[nodiscard]] Turn turnInto(std::optional<Step> previous, Step next) const;
    /// None unless the turn and the street's name also fit another way on.
    [[nodiscard]] Fork forkInto(std::optional<Step> previous, Step next) const;
    /// Whatever tells this place from a street of this name, best first. Never empty.
    [[nodiscard]] QStringList namesOf(NodeIndex node, const std::string& street) const;

    /// The name of a place that has no other.
    [[nodiscard]] static QString midStreet() { return tr("Mid-street"); }
    [[nodiscard]] static QString roundabout() { return tr("Roundabout"); }

private:
    /// Degrees to the left of straight on, or of east when setting out.
    [[nodiscard]] double angleInto(std::optional<Step> previous, Step next) const;

    const MapScene& scene_;
    const Network& network_;
    std::vector<std::vector<LinkIndex>> linksAt_;
    std::vector<bool> onRoundabout_;
};

} // namespace scarp
