#include "engine/import/streets/layers/line_layer.h"

#include "engine/files/column_names.h"
#include "engine/support/limits.h"

#include <algorithm>

namespace scarp {

void LineLayer::setCell(LineFeature& feature, const QString& name, const QString& value) {
    const int column = findOrAdd(fields, name);
    feature.cells.resize(std::max<qsizetype>(feature.cells.size(), column + 1));
    feature.cells[column] = value;
}

void LineLayer::add(LineFeature feature, const std::string& source) {
    if (sizeOf(features) == limits::kLinks) {
        throw InputError(Phrase::tr("there are more links than the limit of %1").arg(limits::kLinks), source);
    }
    if (feature.parts.empty()) {
        lineless.append(feature.number);
    } else {
        features.push_back(std::move(feature));
    }
}

std::vector<QStringList> LineLayer::rows() const {
    std::vector<QStringList> all(features.size());
    std::ranges::transform(features, all.begin(), &LineFeature::cells);
    return all;
}

QMap<QString, int> LineLayer::valuesOf(int column) const {
    QMap<QString, int> counts;
    for (const LineFeature& feature : features) {
        ++counts[feature.cells.value(column)];
    }
    return counts;
}

} // namespace scarp
