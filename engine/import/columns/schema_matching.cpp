#include "engine/files/text.h"
#include "engine/import/columns/schemas.h"

#include <algorithm>

namespace scarp::schemas {

QString codeOf(const QString& value) {
    if (const std::optional<double> number = parseNumber(value.trimmed().replace(',', '.'))) {
        return QString::number(*number, 'g', 15);
    }
    QString code = value.normalized(QString::NormalizationForm_KD).toLower().replace(u'ß', "ss");
    code.removeIf([](QChar letter) { return !letter.isLetterOrNumber(); });
    return code.isEmpty() ? value.trimmed() : code;
}

QStringList codesOf(const char* list) {
    QStringList codes = QString(list).split(", ", Qt::SkipEmptyParts);
    std::ranges::transform(codes, codes.begin(), codeOf);
    return codes;
}

bool isListed(const QString& value, const char* list) {
    return codesOf(list).contains(codeOf(value));
}

bool containsAny(const QString& text, const char* list) {
    const QString code = codeOf(text);
    return std::ranges::any_of(codesOf(list), [&](const QString& part) { return code.contains(part); });
}

QList<int> columnsNamed(const QStringList& columns, const char* list) {
    constexpr int kShapefileLetters = 10;
    QStringList codes = columns;
    std::ranges::transform(codes, codes.begin(), codeOf);
    QList<int> found;
    for (const QString& name : QString(list).split(", ", Qt::SkipEmptyParts)) {
        const QString code = codeOf(name);
        const QString cut = name.left(kShapefileLetters);
        for (int column = 0; column < columns.size(); ++column) {
            if ((codes[column] == code || columns[column].compare(cut, Qt::CaseInsensitive) == 0) &&
                !found.contains(column)) {
                found.append(column);
            }
        }
    }
    return found;
}

int columnNamed(const QStringList& columns, const char* list) {
    return columnsNamed(columns, list).value(0, -1);
}

} // namespace scarp::schemas
