#pragma once

#include "engine/settings/setting.h"

#include <type_traits>

/// The shorthand in which the table of settings is written.
namespace scarp::rows {

using Group = Setting::Group;
using Unit = Setting::Unit;
using Kind = Setting::Kind;
using Type = Setting::Type;

inline Type number(double low, double high, Unit unit = Unit::none, int decimals = 1) {
    return {Kind::number, low, high, unit, decimals};
}

inline Type positive(double high, Unit unit, int decimals = 1) {
    return {.kind = Kind::number, .high = high, .unit = unit, .decimals = decimals, .excludesLow = true};
}

inline Type whole(double low, double high, std::vector<Setting::Option> names = {}) {
    return {.kind = Kind::whole, .low = low, .high = high, .options = std::move(names)};
}

inline Type choice(std::vector<Setting::Option> options, std::string_view placeholder = {}) {
    return {.kind = Kind::choice, .options = std::move(options), .placeholder = placeholder};
}

/// The labels are those of the enumeration's values, in order.
template <class Enum, std::size_t Count>
Type choice(const std::array<Named<Enum>, Count>& names,
            const std::array<Phrase, std::tuple_size_v<std::array<Named<Enum>, Count>>>& labels) {
    std::vector<Setting::Option> options;
    for (std::size_t index = 0; index < Count; ++index) {
        options.push_back({nameOf(names, static_cast<Enum>(index)), labels[index]});
    }
    return choice(std::move(options));
}

inline Type flag() {
    return {.kind = Kind::flag, .high = 1};
}

inline Type text(std::string_view placeholder) {
    return {.placeholder = placeholder};
}

template <class Plain> Setting::Value valueOf(const Plain& plain) {
    if constexpr (std::is_enum_v<Plain>) {
        return static_cast<int>(plain);
    } else {
        return static_cast<double>(plain);
    }
}

template <class Plain> Setting::Value valueOf(const std::optional<Plain>& kept) {
    return kept ? valueOf(*kept) : std::nullopt;
}

template <class Plain> void store(Plain& plain, Setting::Value value) {
    if constexpr (std::is_enum_v<Plain>) {
        plain = value ? static_cast<Plain>(static_cast<int>(*value)) : plain;
    } else {
        plain = value ? static_cast<Plain>(*value) : plain;
    }
}

template <class Plain> void store(std::optional<Plain>& kept, Setting::Value value) {
    kept = value ? std::optional(static_cast<Plain>(*value)) : std::nullopt;
}

/// The field that this chain of members leads to. A chain from VehicleType reads the first type, and sets all.
template <class Member, class Start, class... Rest> auto at(Member Start::*first, Rest... rest) {
    constexpr bool kOfVehicle = std::is_same_v<Start, VehicleType>;
    using Owner = std::conditional_t<kOfVehicle, Fleet, Start>;
    const auto reach = [=](auto& start) -> auto& {
        return ((start.*first).*....*rest);
    };
    if constexpr (kOfVehicle) {
        return Setting::Field<Owner>{[=](const Fleet& fleet) { return valueOf(reach(fleet.vehicle())); },
                                     [=](Fleet& fleet, Setting::Value value) {
                                         for (VehicleType& type : fleet.types) {
                                             store(reach(type), value);
                                         }
                                     }};
    } else {
        return Setting::Field<Owner>{[=](const Owner& owner) { return valueOf(reach(owner)); },
                                     [=](Owner& owner, Setting::Value value) { store(reach(owner), value); }};
    }
}

[[nodiscard]] std::vector<Setting> mixedFleetRows();
[[nodiscard]] std::vector<Setting> dayRuleRows();
[[nodiscard]] std::vector<Setting> pointRows();
[[nodiscard]] std::vector<Setting> pointColumnRows();
[[nodiscard]] std::vector<Setting> ticketRows();

} // namespace scarp::rows
