#pragma once

#include "engine/day/itinerary.h"
#include "engine/model/fleet/tariff.h"
#include "ui/sheets/directions/junctions.h"

#include <QCoreApplication>

namespace scarp {

/// One row of a trip sheet: a stretch of one street that is all served or all travelled, or a point to serve.
struct SheetStep {
    /// Into this stretch.
    Turn turn = Turn::none;
    Fork fork = Fork::none;
    bool service = false;
    bool afterUnloading = false;
    Side side = Side::both;
    QString street;
    QString from;
    QString to;
    /// How many places called `to` the stretch meets, its end included.
    int ordinal = 1;
    /// On a roundabout, the way off at which it ends; else 0.
    int exit = 0;
    NodeIndex start = 0;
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
    /// Otherwise `street` describes it.
    bool isNamed = false;
};

/// Turns paths into rows that name streets and junctions.
class Directions {
    Q_DECLARE_TR_FUNCTIONS(Directions)

public:
    Directions(const PreparedScenario& prepared, const MapScene& scene);

    /// The tasks at the positions in `breaks` each start a row.
    [[nodiscard]] std::vector<SheetStep> of(const Trip& trip, const Path& path, const std::vector<int>& breaks = {},
                                            int type = 0) const;
    /// For a path that serves nothing, driven after the step given.
    [[nodiscard]] std::vector<SheetStep> ofDetour(const Path& path, std::optional<Step> before, int type = 0) const;
    /// Sets the turn and the fork of a row that begins with `next`.
    void enter(SheetStep& row, std::optional<Step> previous, Step next) const;
    [[nodiscard]] QString siteName(SiteIndex site) const;

    [[nodiscard]] static QString nameOf(Turn turn);
    [[nodiscard]] static QString nameOf(Side side);
    /// With its fork, if there is one.
    [[nodiscard]] static QString streetOf(const SheetStep& row);
    /// With its ordinal or exit, if it needs one.
    [[nodiscard]] static QString endOf(const SheetStep& row);

private:
    [[nodiscard]] std::vector<SheetStep> rowsOf(const std::vector<Stage>& stages, const std::vector<int>& breaks,
                                                std::optional<Step> before, int type) const;
    [[nodiscard]] SheetStep stretch(std::span<const Stage> stages, int type) const;
    [[nodiscard]] bool continues(const Stage& previous, const Stage& next) const;
    /// What the node is called from this link. The street of `crossing` is preferred.
    [[nodiscard]] QString placeName(NodeIndex node, const Link& link, std::optional<Step> crossing) const;
    void nameEnds(SheetStep& row, std::span<const Stage> stages, std::optional<Step> before,
                  std::optional<Step> after) const;

    const PreparedScenario& prepared_;
    const Network& network_;
    const MapScene& scene_;
    Junctions junctions_;
    std::vector<Tariff> tariffs_;
};

} // namespace scarp
