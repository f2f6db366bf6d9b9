#pragma once

#include "engine/import/streets/layers/line_layer.h"

class GDALDataset;
class OGRFeature;
class OGRLayer;

namespace scarp::gdal {

/// Gathers features' attributes as bytes, since their encoding is known only once all have been seen.
class LayerCells {
public:
    /// Fields of the same name in several layers become one.
    void start(OGRLayer& layer);
    /// False for a line that is no highway in an export of a whole map, which has a field for every tag there is.
    [[nodiscard]] bool add(const OGRFeature& feature);
    /// False unless its tags speak of barriers, access or limits.
    [[nodiscard]] bool addPoint(const OGRFeature& feature);
    /// Gives the features their cells, in the order that they were added. Returns warnings.
    [[nodiscard]] std::vector<Phrase> finish(const QString& encoding, QStringList& fields,
                                             std::vector<LineFeature>& features);

private:
    int columnOf(const OGRFeature& feature, int field);
    void addRow(const OGRFeature& feature);

    QByteArrayList names_;
    std::vector<QByteArrayList> rows_;
    /// By the fields of the current layer; -1 until one is used.
    std::vector<int> columns_;
    int highwayField_ = -1;
    QString statedEncoding_;
};

/// The coded domains of a File Geodatabase or a GeoPackage, by the indices of `fields`.
[[nodiscard]] QMap<int, QMap<QString, QString>> labelsOf(OGRLayer& layer, const GDALDataset& dataset,
                                                         const QStringList& fields);

/// ArcGIS writes a feature's attributes to KML as an HTML table in its description. This makes them fields.
void unpackDescriptions(LineLayer& layer);

} // namespace scarp::gdal
