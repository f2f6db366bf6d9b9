#pragma once

#include <functional>
#include <stdexcept>
#include <string>
#include <variant>
#include <vector>

namespace scarp {

/// A sentence for the user, kept as a pattern and its values so that the window can translate it.
class Phrase {
public:
    /// A setting, by its key. Each program words it in its own way: as an option, or as a field's label.
    struct SettingKey {
        std::string key;
    };
    using Value = std::variant<std::string, double, SettingKey>;
    using SettingNamer = std::function<std::string(const std::string& key)>;

    /// A phrase that was stored.
    Phrase(std::string pattern, std::vector<Value> values) : pattern_(std::move(pattern)), values_(std::move(values)) {}
    /// Named for Qt's lupdate, which collects the pattern. %1 to %9 stand for the values.
    [[nodiscard]] static Phrase tr(const char* pattern) { return {pattern, {}}; }

    [[nodiscard]] Phrase arg(std::string value) const;
    [[nodiscard]] Phrase arg(double value) const;
    [[nodiscard]] Phrase setting(std::string key) const;

    [[nodiscard]] const std::string& pattern() const { return pattern_; }
    [[nodiscard]] const std::vector<Value>& values() const { return values_; }
    /// As the command line says it, with settings as options.
    [[nodiscard]] std::string english() const;
    /// Puts the values into a translation of the pattern. A value is never read as a pattern.
    [[nodiscard]] std::string fill(const std::string& translation, const std::string& decimalMark,
                                   const SettingNamer& nameOfSetting) const;

private:
    [[nodiscard]] Phrase with(Value value) const;

    std::string pattern_;
    std::vector<Value> values_;
};

/// A number with a decimal point whatever the locale, to twelve significant digits.
[[nodiscard]] std::string plainNumber(double value);

/// A fault that the user can mend. The file is empty, and the line 0, where they do not apply.
class Error : public std::runtime_error {
public:
    explicit Error(Phrase cause, std::string file = {}, int line = 0);

    [[nodiscard]] const Phrase& cause() const { return cause_; }
    [[nodiscard]] const std::string& file() const { return file_; }
    [[nodiscard]] int line() const { return line_; }

private:
    Phrase cause_;
    std::string file_;
    int line_;
};

class InputError : public Error {
public:
    using Error::Error;
};

class OutputError : public Error {
public:
    using Error::Error;
};

/// Unwinds preparation that was stopped before it had anything to show. Callers treat it as an outcome.
class Stopped : public std::exception {};

} // namespace scarp
