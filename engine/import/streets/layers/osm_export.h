#pragma once

#include "engine/import/columns/one_way.h"
#include "engine/import/streets/layers/line_layer.h"
#include "engine/import/streets/layers/noding.h"
#include "engine/import/streets/osm/osm_tags.h"

namespace scarp {

/// A layer that ogr2ogr, osmium, Geofabrik or OSMnx made from OpenStreetMap. Its columns become tags again, and mean
/// what they do in the map.
class OsmExport {
public:
    /// Nothing unless a column holds OpenStreetMap's classes of road.
    [[nodiscard]] static std::optional<OsmExport> of(const LineLayer& layer);

    [[nodiscard]] int classColumn() const { return classColumn_; }
    /// Whether ways have their ids, and so are surely as the map has them.
    [[nodiscard]] bool hasWayIds() const { return hasWayIds_; }
    /// The fields, but for tags that look like a one-way column and are none.
    [[nodiscard]] QStringList fieldsForOneWay() const;

    /// Sets the name, class, direction, rules and level. False if the line is no road. `posted` is what the one-way
    /// column says, which counts where the user chose it or its value is none of OpenStreetMap's.
    [[nodiscard]] bool describe(const LineFeature& feature, const Thoroughfare& posted, const ImportOptions& options,
                                DrawnLine& line);
    [[nodiscard]] std::vector<PlaceRules> barriers(const LineLayer& layer) const;
    /// About what the export has lost, and about the tags that describe() could not apply.
    [[nodiscard]] std::vector<Phrase> warnings() const;

    /// "way/12" and "w12" become "12", and OSMnx's "[12, 13]" becomes "12+13".
    [[nodiscard]] static QString wayId(const QString& cell);

private:
    OsmExport(const LineLayer& layer, int classColumn);

    QStringList fields_;
    int classColumn_;
    bool hasWayIds_;
    bool hasPoints_;

    int cutShort_ = 0;
    osm::DoubtList doubts_;
};

} // namespace scarp
