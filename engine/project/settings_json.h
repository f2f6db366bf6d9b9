#pragma once

#include "engine/files/json_reader.h"
#include "engine/settings/setting.h"

#include <QJsonObject>

namespace scarp {

/// A choice is written by its name, and what is not set is left out.
void putValue(QJsonObject& object, const Setting& setting, Setting::Value value);
/// Empty if the object lacks the setting. Throws InputError, which says where the faulty value stands.
[[nodiscard]] Setting::Value valueIn(const JsonValue& object, const Setting& setting);

/// These two do nothing for a setting that the owner does not keep.
template <class Owner> void putSetting(QJsonObject& object, const Setting& setting, const Owner& owner) {
    if (const Setting::Field<Owner>* field = setting.fieldOf<Owner>()) {
        putValue(object, setting, field->get(owner));
    }
}

template <class Owner> void readSetting(const JsonValue& object, const Setting& setting, Owner& owner) {
    const Setting::Field<Owner>* field = setting.fieldOf<Owner>();
    if (const Setting::Value value = field != nullptr ? valueIn(object, setting) : std::nullopt) {
        field->set(owner, value);
    }
}

/// Every setting, under the name of its command-line option with "_" for "-".
[[nodiscard]] QJsonObject allSettingsJson(const PlanSettings& settings);
/// Whatever is absent has its default. Throws InputError.
[[nodiscard]] PlanSettings settingsFromJson(const JsonValue& object);

[[nodiscard]] QJsonObject statisticsJson(const SearchStatistics& search);
[[nodiscard]] SearchStatistics statisticsFromJson(const JsonValue& object);

} // namespace scarp
