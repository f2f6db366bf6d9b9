#pragma once

#include "engine/files/json_reader.h"
#include "engine/files/json_writing.h"
#include "engine/model/work/visit_days.h"

namespace scarp {

inline void putRoutine(QJsonObject& entry, const std::optional<Routine>& routine) {
    if (routine) {
        QJsonObject object{{"visits", routine->visits}};
        json::put(object, "fixed_day", routine->fixedDay);
        json::put(object, "round", routine->round);
        json::put(object, "day", routine->day);
        entry["routine"] = object;
    }
}

/// Throws InputError.
[[nodiscard]] inline std::optional<Routine> routineIn(const JsonValue& entry) {
    const JsonValue object = entry["routine"];
    if (!object.exists()) {
        return std::nullopt;
    }
    Routine routine{static_cast<int>(object["visits"].numberIfAny(1, kDaysInWeek).value_or(1))};
    routine.fixedDay = object["fixed_day"].numberIfAny(0, kDaysInWeek - 1);
    routine.round = object["round"].textIfAny();
    routine.day = object["day"].numberIfAny(0, kDaysInWeek - 1);
    return routine;
}

} // namespace scarp
