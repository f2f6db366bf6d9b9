#include "engine/files/json_reader.h"

#include "engine/files/files.h"
#include "engine/files/text.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace scarp {

JsonValue JsonValue::readFile(const QString& path) {
    return parse(decodeText(scarp::readFile(path)).toUtf8(), path.toStdString());
}

JsonValue JsonValue::parse(const QByteArray& utf8, const std::string& source) {
    QJsonParseError error{};
    const QJsonDocument document = QJsonDocument::fromJson(utf8, &error);
    if (error.error != QJsonParseError::NoError) {
        throw InputError(Phrase::tr("this is not valid JSON: %1").arg(error.errorString().toStdString()), source,
                         static_cast<int>(utf8.left(error.offset).count('\n')) + 1);
    }
    return {document.isArray() ? QJsonValue(document.array()) : QJsonValue(document.object()), source, {}};
}

void JsonValue::require(bool rightType, const Phrase& otherwise) const {
    if (!rightType) {
        fail(where_.empty() ? Phrase::tr("the file must hold one JSON object, not a list")
                            : (exists() ? otherwise : Phrase::tr("%1 is missing")).arg(where_));
    }
}

JsonValue JsonValue::operator[](const char* key) const {
    require(value_.isObject(), Phrase::tr("%1 must be an object"));
    return {value_[QLatin1String(key)], source_, where_.empty() ? key : where_ + "." + key};
}

std::vector<JsonValue> JsonValue::items() const {
    require(value_.isArray(), Phrase::tr("%1 must be a list"));
    const QJsonArray array = value_.toArray();
    std::vector<JsonValue> all;
    for (qsizetype index = 0; index < array.size(); ++index) {
        all.push_back({array[index], source_, where_ + "[" + std::to_string(index) + "]"});
    }
    return all;
}

double JsonValue::number() const {
    require(value_.isDouble(), Phrase::tr("%1 must be a number"));
    return value_.toDouble();
}

double JsonValue::number(double low, double high) const {
    if (!(number() >= low && number() <= high)) {
        fail(Phrase::tr("%1 must be from %2 to %3, not %4").arg(where_).arg(low).arg(high).arg(number()));
    }
    return number();
}

bool JsonValue::flag() const {
    require(!exists() || value_.isBool(), Phrase::tr("%1 must be true or false"));
    return value_.toBool();
}

std::string JsonValue::text() const {
    require(value_.isString() || value_.isDouble(), Phrase::tr("%1 must be a string"));
    return value_.isString() ? value_.toString().toStdString() : plainNumber(value_.toDouble());
}

void JsonValue::requireFormat(const std::string& format, int newestVersion) const {
    if (const std::string found = (*this)["format"].textIfAny(); !found.empty() && found != format) {
        fail(Phrase::tr("the file's format is \"%1\", where \"%2\" is needed").arg(found).arg(format));
    }
    if (const double version = (*this)["version"].numberIfAny().value_or(1); version > newestVersion) {
        fail(Phrase::tr("the file is of version %1, and needs a newer Scarp; this one reads up to version %2")
                 .arg(version)
                 .arg(newestVersion));
    }
}

} // namespace scarp
