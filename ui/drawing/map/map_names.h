#pragma once

#include "ui/drawing/labels/map_labels.h"
#include "ui/drawing/map/map_projection.h"

namespace scarp {

/// Writes the names of streets and the ids of nodes on a map, never over a route.
class MapNames {
public:
    /// Links of one name, joined end to end wherever they meet.
    struct Street {
        QString name;
        std::vector<LinkIndex> links;
        std::vector<QPolygonF> lines;
    };

    /// Lanes take up at most `halfWidth` on each side of a street.
    MapNames(MapLabels& labels, const MapProjection& view, double halfWidth)
        : labels_(labels), view_(view), halfWidth_(halfWidth) {}

    /// The named streets in view that these links form, in the order of their first links.
    [[nodiscard]] std::vector<Street> streetsOf(const std::vector<LinkIndex>& links) const;
    /// Writes the name along the street, if there is room.
    bool writeAlong(const Street& street, MapLabels::Cover most = MapLabels::Cover::street);
    /// Writes it level, with a leader to the street.
    bool callOut(const Street& street, double reach);
    bool writeId(NodeIndex node, double reach);

private:
    /// On one line, and on two if it has several words.
    [[nodiscard]] std::vector<Label> formsOf(const QString& name) const;

    MapLabels& labels_;
    const MapProjection& view_;
    double halfWidth_;
};

} // namespace scarp
