#include "engine/import/streets/layers/layer_cells.h"

#include "engine/files/code_pages.h"
#include "engine/files/column_names.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QRegularExpression>

#include <ogrsf_frmts.h>

#include <algorithm>
#include <utility>

namespace scarp::gdal {
namespace {

/// A layer with more fields has one for each tag of a map, and nearly all of its cells are empty.
constexpr int kMostDenseFields = 255;

QByteArray bytesOfField(const OGRFeature& feature, int field) {
    switch (feature.GetFieldDefnRef(field)->GetType()) {
    case OFTReal: return QByteArray::number(feature.GetFieldAsDouble(field), 'g', 15);
    case OFTStringList:
    case OFTIntegerList:
    case OFTInteger64List:
    case OFTRealList: {
        char* text = feature.GetFieldAsSerializedJSon(field);
        const QJsonArray items = QJsonDocument::fromJson(text).array();
        CPLFree(text);
        return items.size() == 1 ? items.first().toVariant().toByteArray()
                                 : QJsonDocument(items).toJson(QJsonDocument::Compact);
    }
    default: return feature.GetFieldAsString(field);
    }
}

/// The language byte 87 is what many programs write whatever the text is in.
QString statedEncodingOf(OGRLayer& layer) {
    const auto item = [&](const char* key) { return QString(layer.GetMetadataItem(key, "SHAPEFILE")); };
    return !item("CPG_VALUE").isEmpty() ? item("CPG_VALUE")
           : item("LDID_VALUE") == "87" ? QString()
                                        : item("ENCODING_FROM_LDID");
}

} // namespace

void LayerCells::start(OGRLayer& layer) {
    const OGRFeatureDefn& fields = *layer.GetLayerDefn();
    const bool isWide = fields.GetFieldCount() > kMostDenseFields;
    highwayField_ = isWide ? fields.GetFieldIndexCaseSensitive("highway") : -1;
    columns_.assign(fields.GetFieldCount(), -1);
    statedEncoding_ = statedEncodingOf(layer);
    const OGRFeature empty(layer.GetLayerDefn());
    for (int field = 0; field < fields.GetFieldCount() && highwayField_ < 0; ++field) {
        columnOf(empty, field);
    }
}

int LayerCells::columnOf(const OGRFeature& feature, int field) {
    if (columns_[field] < 0) {
        columns_[field] = findOrAdd(names_, QByteArray(feature.GetFieldDefnRef(field)->GetNameRef()));
    }
    return columns_[field];
}

void LayerCells::addRow(const OGRFeature& feature) {
    QByteArrayList& row = rows_.emplace_back();
    for (int field = 0; field < feature.GetFieldCount(); ++field) {
        if (feature.IsFieldSetAndNotNull(field)) {
            const int column = columnOf(feature, field);
            row.resize(std::max<qsizetype>(row.size(), column + 1));
            row[column] = bytesOfField(feature, field);
        }
    }
}

bool LayerCells::add(const OGRFeature& feature) {
    if (highwayField_ >= 0 && !feature.IsFieldSetAndNotNull(highwayField_)) {
        return false;
    }
    addRow(feature);
    return true;
}

bool LayerCells::addPoint(const OGRFeature& feature) {
    static const QRegularExpression kKey(R"re((^|")(barrier|access|locked|ford|hgv|motor|vehicle|max))re");
    for (int field = 0; field < feature.GetFieldCount(); ++field) {
        if (!feature.IsFieldSetAndNotNull(field)) {
            continue;
        }
        const QString name = feature.GetFieldDefnRef(field)->GetNameRef();
        if ((name.endsWith("tags") ? QString(feature.GetFieldAsString(field)) : name).contains(kKey)) {
            addRow(feature);
            return true;
        }
    }
    return false;
}

std::vector<Phrase> LayerCells::finish(const QString& encoding, QStringList& fields,
                                       std::vector<LineFeature>& features) {
    rows_.push_back(names_);
    CellDecoder decode(rows_, encoding, statedEncoding_);
    fields = decode(names_);
    for (std::size_t index = 0; index < features.size(); ++index) {
        features[index].cells = decode(std::exchange(rows_[index], {}));
    }
    return decode.warnings();
}

QMap<int, QMap<QString, QString>> labelsOf(OGRLayer& layer, const GDALDataset& dataset, const QStringList& fields) {
    QMap<int, QMap<QString, QString>> labels;
    for (int index = 0; index < layer.GetLayerDefn()->GetFieldCount(); ++index) {
        const OGRFieldDefn& field = *layer.GetLayerDefn()->GetFieldDefn(index);
        const OGRFieldDomain* domain =
            field.GetDomainName().empty() ? nullptr : dataset.GetFieldDomain(field.GetDomainName());
        const auto* coded = dynamic_cast<const OGRCodedFieldDomain*>(domain);
        const auto column = static_cast<int>(fields.indexOf(field.GetNameRef()));
        if (coded == nullptr || column < 0) {
            continue;
        }
        for (const OGRCodedValue* value = coded->GetEnumeration(); value->pszCode != nullptr; ++value) {
            labels[column][value->pszCode] = value->pszValue != nullptr ? value->pszValue : value->pszCode;
        }
    }
    return labels;
}

void unpackDescriptions(LineLayer& layer) {
    static const QRegularExpression kRow(R"(<t[dh][^<>]*>([^<>]{1,64})</t[dh]>\s*<td[^<>]*>([^<>]*)</td>)",
                                         QRegularExpression::CaseInsensitiveOption);
    const qsizetype description = layer.fields.indexOf("description");
    for (LineFeature& feature : layer.features) {
        const QString html = feature.cells.value(description);
        for (const QRegularExpressionMatch& row : kRow.globalMatch(html)) {
            const QString name = row.captured(1).trimmed();
            const QString value = row.captured(2).remove("&lt;Null&gt;").replace("&amp;", "&").trimmed();
            if (!value.isEmpty() && (layer.fields.size() < kMostDenseFields || layer.fields.contains(name))) {
                layer.setCell(feature, name, value);
            }
        }
    }
}

} // namespace scarp::gdal
