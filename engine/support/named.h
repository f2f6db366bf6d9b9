#pragma once

#include <algorithm>
#include <array>
#include <optional>
#include <string_view>

namespace scarp {

/// An enumerator with its spelling on the command line and in files.
template <class Enum> struct Named {
    Enum value;
    std::string_view name;
};

template <class Enum, std::size_t Count>
[[nodiscard]] std::string_view nameOf(const std::array<Named<Enum>, Count>& names, Enum value) {
    return std::ranges::find(names, value, &Named<Enum>::value)->name;
}

template <class Enum, std::size_t Count>
[[nodiscard]] std::optional<Enum> valueNamed(const std::array<Named<Enum>, Count>& names, std::string_view name) {
    const auto found = std::ranges::find(names, name, &Named<Enum>::name);
    return found == names.end() ? std::nullopt : std::optional(found->value);
}

} // namespace scarp
