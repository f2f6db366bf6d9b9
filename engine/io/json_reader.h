#pragma once

#include "engine/support/error.h"

#include <QJsonObject>

#include <optional>

namespace scarp {

/// A value in a JSON file. Asking for the wrong type throws an InputError that says where, as in "links[3].cost".
class JsonValue {
public:
    /// Throws InputError, with the line, if the file is not a JSON object.
    [[nodiscard]] static JsonValue readFile(const QString& path);

    [[nodiscard]] bool exists() const { return !value_.isUndefined() && !value_.isNull(); }
    [[nodiscard]] JsonValue operator[](const char* key) const;
    [[nodiscard]] std::vector<JsonValue> items() const;
    [[nodiscard]] double number() const;
    [[nodiscard]] std::optional<double> numberIfAny() const {
        return exists() ? std::optional(number()) : std::nullopt;
    }
    /// False if absent.
    [[nodiscard]] bool flag() const;
    /// A number counts as its digits, since ids are often written so.
    [[nodiscard]] std::string text() const;
    [[nodiscard]] std::string textIfAny() const { return exists() ? text() : std::string(); }
    [[nodiscard]] const QJsonValue& raw() const { return value_; }

    /// Fails if the object says that it is of another format, or of a newer version.
    void requireFormat(const std::string& format, int newestVersion) const;
    [[noreturn]] void fail(const Phrase& cause) const { throw InputError(cause, source_); }
    [[nodiscard]] const std::string& where() const { return where_; }

private:
    JsonValue(QJsonValue value, std::string source, std::string where)
        : value_(std::move(value)), source_(std::move(source)), where_(std::move(where)) {}

    void require(bool rightType, const Phrase& otherwise) const;

    QJsonValue value_;
    std::string source_;
    std::string where_;
};

} // namespace scarp
