#include "engine/support/error.h"

#include <array>
#include <charconv>

namespace scarp {
namespace {

std::string withMark(const std::string& number, const std::string& decimalMark) {
    const std::size_t point = number.find('.');
    return point == std::string::npos ? number : number.substr(0, point).append(decimalMark).append(number, point + 1);
}

std::string locate(const std::string& file, int line) {
    if (file.empty()) {
        return {};
    }
    return line > 0 ? file + ", line " + std::to_string(line) + ": " : file + ": ";
}

} // namespace

Phrase Phrase::with(Value value) const {
    Phrase longer = *this;
    longer.values_.push_back(std::move(value));
    return longer;
}

Phrase Phrase::arg(std::string value) const {
    return with(std::move(value));
}

Phrase Phrase::arg(double value) const {
    return with(value);
}

Phrase Phrase::setting(std::string key) const {
    return with(SettingKey{std::move(key)});
}

std::string Phrase::english() const {
    return fill(pattern_, ".", [](const std::string& key) { return "--" + key; });
}

std::string Phrase::fill(const std::string& translation, const std::string& decimalMark,
                         const SettingNamer& nameOfSetting) const {
    std::string text;
    for (std::size_t i = 0; i < translation.size(); ++i) {
        const auto slot = static_cast<std::size_t>(translation[i + 1] - '1');
        if (translation[i] == '%' && slot < values_.size()) {
            const double* number = std::get_if<double>(&values_[slot]);
            const SettingKey* setting = std::get_if<SettingKey>(&values_[slot]);
            text += number != nullptr    ? withMark(plainNumber(*number), decimalMark)
                    : setting != nullptr ? nameOfSetting(setting->key)
                                         : std::get<std::string>(values_[slot]);
            ++i;
        } else {
            text += translation[i];
        }
    }
    return text;
}

std::string plainNumber(double value) {
    std::array<char, 32> digits{};
    const auto written =
        std::to_chars(digits.data(), digits.data() + digits.size(), value, std::chars_format::general, 12);
    return {digits.data(), written.ptr};
}

Error::Error(Phrase cause, std::string file, int line)
    : std::runtime_error(locate(file, line) + cause.english()), cause_(std::move(cause)), file_(std::move(file)),
      line_(line) {}

} // namespace scarp
