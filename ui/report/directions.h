#pragma once

#include "ui/drawing/wording.h"

namespace scarp {

/// One row of a trip sheet: a stretch of one street that is all served or all travelled, or a point to serve.
struct Direction {
    bool service = false;
    QString street;
    QString from;
    QString to;
    /// In the user's units.
    double cost = 0;
    /// Expected, at the end of the row.
    double load = 0;
    /// The index in the trip's path of the row's middle step; -1 for a point.
    int middleStep = -1;
    /// The position in the trip of the row's first task; -1 for travel.
    int firstTask = -1;
};

/// Turns paths into rows that name streets and junctions.
class Directions {
    Q_DECLARE_TR_FUNCTIONS(Directions)

public:
    explicit Directions(const Instance& instance);

    /// The task at position `breakBefore` starts a row of its own.
    [[nodiscard]] std::vector<Direction> of(const Trip& trip, const Path& path, int breakBefore = -1) const;

private:
    /// The cross street, as seen from a street of this name, or else the node's id.
    [[nodiscard]] QString junction(NodeIndex node, const std::string& street) const;
    [[nodiscard]] bool continues(Step previous, Step next) const;
    [[nodiscard]] Direction stretch(const Path& path, int first, int end) const;

    const Instance& instance_;
    const Network& network_;
    std::vector<std::vector<LinkIndex>> linksAt_;
};

} // namespace scarp
