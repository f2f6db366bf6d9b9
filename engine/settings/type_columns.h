#pragma once

#include "engine/settings/setting.h"

namespace scarp {

/// A number that each type of vehicle has. Fleet tables, files and the window all go by this list.
struct TypeColumn {
    /// As a column's heading, and in JSON.
    const char* key;
    Phrase label;
    Setting::Type type;
    Setting::Field<VehicleType> field;
    /// The setting that gives it for all types; null if there is none.
    const char* setting = nullptr;

    /// Empty if the value is in range.
    [[nodiscard]] std::optional<Phrase> faultOf(const std::string& typeName, double value) const;
};

[[nodiscard]] std::span<const TypeColumn> typeColumns();

/// Throws InputError for too many types, a name that is missing or repeated, or a figure out of range.
void validate(std::span<const VehicleType> types);

} // namespace scarp
