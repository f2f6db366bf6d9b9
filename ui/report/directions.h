#pragma once

#include "engine/network/itinerary.h"
#include "ui/drawing/map_scene.h"

#include <QCoreApplication>

namespace scarp {

enum class Turn { none, ahead, bearLeft, left, sharpLeft, bearRight, right, sharpRight, back, round };

/// One row of a trip sheet: a stretch of one street that is all served or all travelled, or a point to serve.
struct SheetStep {
    /// Into this stretch. A schematic knows only U-turns.
    Turn turn = Turn::none;
    bool service = false;
    bool afterUnloading = false;
    Side side = Side::both;
    QString street;
    QString from;
    QString to;
    /// In the user's units.
    double cost = 0;
    std::optional<double> metres;
    /// Expected, at the end of the row.
    double load = 0;
    /// Its part of the path, which is empty for a point.
    int firstStep = 0;
    int endStep = 0;
    /// The number of the trip's tasks that are done at its end.
    int tasksDone = 0;
};

/// Turns paths into rows that name streets and junctions.
class Directions {
    Q_DECLARE_TR_FUNCTIONS(Directions)

public:
    Directions(const Instance& instance, const MapScene& scene);

    /// The task at position `breakBefore` starts a row of its own.
    [[nodiscard]] std::vector<SheetStep> of(const Trip& trip, const Path& path, int breakBefore = -1) const;
    /// For a path that serves nothing, driven after the step given.
    [[nodiscard]] std::vector<SheetStep> ofDetour(const Path& path, std::optional<Step> before) const;
    [[nodiscard]] Turn turnBetween(Step previous, Step next) const;
    [[nodiscard]] QString siteName(SiteIndex site) const;

    [[nodiscard]] static QString nameOf(Turn turn);
    [[nodiscard]] static QString nameOf(Side side);

private:
    [[nodiscard]] std::vector<SheetStep> rowsOf(const std::vector<Stage>& stages, int breakBefore,
                                                std::optional<Step> before) const;
    [[nodiscard]] SheetStep stretch(std::span<const Stage> stages) const;
    [[nodiscard]] bool continues(const Stage& previous, const Stage& next) const;
    /// The cross street as seen from this link, or else whatever tells the place.
    [[nodiscard]] QString junction(NodeIndex node, const std::string& street) const;

    const Instance& instance_;
    const Network& network_;
    const MapScene& scene_;
    std::vector<std::vector<LinkIndex>> linksAt_;
    std::vector<bool> onRoundabout_;
    /// Without street names or a true map, a driver goes by the ids of nodes.
    bool byIds_;
};

} // namespace scarp
