#pragma once

#include "engine/import/streets/network_format.h"

namespace scarp {

struct LineFeature {
    /// The number that the file gives it.
    QString number;
    /// May be shorter than the layer's fields.
    QStringList cells;
    /// Until putOnGlobe(), `lat` and `lon` hold the file's northing and easting.
    std::vector<std::vector<LatLon>> parts;
};

/// Lines and their attributes, whatever the format.
struct LineLayer {
    QStringList fields;
    std::vector<LineFeature> features;
    /// The points of an export of OpenStreetMap that may stop a lorry, each with one part of one place.
    QStringList pointFields;
    std::vector<LineFeature> points;
    /// What the codes of a field stand for, where the file says.
    QMap<int, QMap<QString, QString>> labels;
    /// As GDAL takes it; empty if the file names none.
    QString crs;
    /// Junctions keep the ids that the file gives them.
    bool namesJunctions = false;
    /// The numbers of the features that have no line.
    QStringList lineless;
    std::vector<Phrase> warnings;
    std::vector<Phrase> understood;

    /// Adds the field if it is new.
    void setCell(LineFeature& feature, const QString& name, const QString& value);
    /// Throws InputError beyond the limit.
    void add(LineFeature feature, const std::string& source);
    [[nodiscard]] std::vector<QStringList> rows() const;
    /// How often each value occurs.
    [[nodiscard]] QMap<QString, int> valuesOf(int column) const;
};

/// Takes the coordinates to degrees on WGS 84. Throws InputError.
void putOnGlobe(LineLayer& layer, const ReadRequest& request);

/// The lines of a file of the layer kind, in degrees. None if the user's choice of columns makes it a table of links.
[[nodiscard]] LineLayer linesOnGlobe(const ReadRequest& request);

/// A table with lines in a column, as WKT or as hexadecimal WKB, unless it is a table of links in its own right.
[[nodiscard]] bool isWktTable(const FileHead& head);
/// Nothing if the user's choice of columns makes it a table of links.
[[nodiscard]] std::optional<LineLayer> readWktTable(const ReadRequest& request);

[[nodiscard]] bool isGraphMl(const FileHead& head);
/// As OSMnx and NetworkX write it: nodes with `x` and `y`, and edges that may have a `geometry`.
[[nodiscard]] LineLayer readGraphMl(const ReadRequest& request);

} // namespace scarp
