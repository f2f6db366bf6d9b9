#include "engine/files/column_names.h"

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

} // namespace scarp
