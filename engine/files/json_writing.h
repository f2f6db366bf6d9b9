#pragma once

#include "engine/support/error.h"

#include <QJsonArray>
#include <QJsonObject>

#include <QJsonDocument>
#include <QVariant>
#include <optional>
#include <string_view>

namespace scarp::json {

[[nodiscard]] inline QString text(std::string_view utf8) {
    return QString::fromUtf8(utf8.data(), std::ssize(utf8));
}

[[nodiscard]] inline QString english(const Phrase& phrase) {
    return text(phrase.english());
}

/// What `convert` makes of each item.
template <class Items, class Convert> [[nodiscard]] QJsonArray arrayOf(const Items& items, Convert convert) {
    QJsonArray array;
    for (const auto& item : items) {
        array.append(convert(item));
    }
    return array;
}

/// These leave the key out if there is nothing to say.
template <class Value> void put(QJsonObject& object, const char* key, const std::optional<Value>& value) {
    if (value) {
        object[QLatin1String(key)] = QJsonValue::fromVariant(QVariant::fromValue(*value));
    }
}

inline void put(QJsonObject& object, const char* key, std::string_view words) {
    if (!words.empty()) {
        object[QLatin1String(key)] = text(words);
    }
}

inline void put(QJsonObject& object, const char* key, const QJsonArray& list) {
    if (!list.isEmpty()) {
        object[QLatin1String(key)] = list;
    }
}

inline void putIf(QJsonObject& object, const char* key, bool flag) {
    if (flag) {
        object[QLatin1String(key)] = true;
    }
}

} // namespace scarp::json

namespace scarp {

/// Compact, and ended by a line break.
[[nodiscard]] inline QByteArray jsonText(const QJsonObject& object) {
    return QJsonDocument(object).toJson(QJsonDocument::Compact) + '\n';
}

} // namespace scarp
