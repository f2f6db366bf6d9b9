#pragma once

#include "engine/support/error.h"

#include <QJsonObject>

#include "engine/support/named.h"

#include <optional>

namespace scarp {

/// A value in a JSON file. Asking for the wrong type throws an InputError that says where, as in "links[3].cost".
class JsonValue {
public:
    /// These two throw InputError, with the line, for text that is not JSON.
    [[nodiscard]] static JsonValue readFile(const QString& path);
    [[nodiscard]] static JsonValue parse(const QByteArray& utf8, const std::string& source);

    [[nodiscard]] bool exists() const { return !value_.isUndefined() && !value_.isNull(); }
    [[nodiscard]] JsonValue operator[](const char* key) const;
    [[nodiscard]] std::vector<JsonValue> items() const;
    [[nodiscard]] std::vector<JsonValue> itemsIfAny() const { return exists() ? items() : std::vector<JsonValue>(); }
    [[nodiscard]] double number() const;
    [[nodiscard]] double number(double low, double high) const;
    [[nodiscard]] std::optional<double> numberIfAny(double low, double high) const {
        return exists() ? std::optional(number(low, high)) : std::nullopt;
    }
    [[nodiscard]] std::optional<double> numberIfAny() const {
        return exists() ? std::optional(number()) : std::nullopt;
    }
    /// False if absent.
    [[nodiscard]] bool flag() const;
    [[nodiscard]] std::optional<bool> flagIfAny() const { return exists() ? std::optional(flag()) : std::nullopt; }
    template <class Enum, std::size_t Count>
    [[nodiscard]] std::optional<Enum> choiceIfAny(const std::array<Named<Enum>, Count>& names) const {
        const std::optional<Enum> chosen = valueNamed(names, textIfAny());
        if (exists() && !chosen) {
            fail(Phrase::tr("%1 cannot be \"%2\"").arg(where_).arg(text()));
        }
        return chosen;
    }
    /// A number counts as its digits, since ids are often written so.
    [[nodiscard]] std::string text() const;
    [[nodiscard]] std::string textIfAny() const { return exists() ? text() : std::string(); }
    [[nodiscard]] const QJsonValue& raw() const { return value_; }

    /// Fails if the object says that it is of another format, or of a newer version.
    void requireFormat(const std::string& format, int newestVersion) const;
    [[noreturn]] void fail(const Phrase& cause) const { throw InputError(cause, source_); }
    [[nodiscard]] const std::string& where() const { return where_; }
    [[nodiscard]] const std::string& source() const { return source_; }

private:
    JsonValue(QJsonValue value, std::string source, std::string where)
        : value_(std::move(value)), source_(std::move(source)), where_(std::move(where)) {}

    void require(bool rightType, const Phrase& otherwise) const;

    QJsonValue value_;
    std::string source_;
    std::string where_;
};

} // namespace scarp
