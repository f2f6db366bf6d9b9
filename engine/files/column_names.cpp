#include "engine/files/column_names.h"

#include "engine/support/error.h"

#include <QRegularExpression>

#include <algorithm>

namespace scarp {

QString plainName(const QString& name) {
    static const QRegularExpression clutter(R"((?<=\S)\s*[(\[].*[)\]]\s*$|[^\p{L}\p{N}])");
    return name.normalized(QString::NormalizationForm_KD).toLower().replace(u'ß', "ss").remove(clutter);
}

int findColumn(const QStringList& columns, const char* plainNames) {
    QStringList plain = columns;
    std::ranges::transform(plain, plain.begin(), plainName);
    for (const QString& name : QString(plainNames).split(' ')) {
        if (plain.contains(name)) {
            return static_cast<int>(plain.indexOf(name));
        }
    }
    return -1;
}

void numberBlankColumns(QStringList& columns, const std::string& source) {
    constexpr int kMostColumns = 1000;
    if (columns.size() > kMostColumns) {
        throw InputError(Phrase::tr("there are more columns than the limit of %1").arg(kMostColumns), source);
    }
    for (int index = 0; index < columns.size(); ++index) {
        columns[index] = columns[index].isEmpty() ? QString::number(index + 1) : columns[index];
    }
}

QString joinedCells(const QStringList& cells, const QList<int>& columns) {
    QString text;
    for (const int column : columns) {
        text += ' ' + cells.value(column);
    }
    return text.simplified();
}

} // namespace scarp
