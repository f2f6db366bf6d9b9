#pragma once

#include "engine/files/json_reader.h"
#include "engine/files/json_writing.h"
#include "engine/model/work/visit_days.h"

namespace scarp {

[[nodiscard]] inline QJsonObject routineJson(const Routine& routine) {
    QJsonObject object{{"visits", routine.visits}};
    json::put(object, "fixed_day", routine.fixedDay);
    json::put(object, "round", routine.round);
    json::put(object, "day", routine.day);
    return object;
}

/// Throws InputError.
[[nodiscard]] inline Routine routineFrom(const JsonValue& object) {
    Routine routine{static_cast<int>(object["visits"].numberIfAny(1, kDaysInWeek).value_or(1))};
    routine.fixedDay = object["fixed_day"].numberIfAny(0, kDaysInWeek - 1);
    routine.round = object["round"].textIfAny();
    routine.day = object["day"].numberIfAny(0, kDaysInWeek - 1);
    return routine;
}

} // namespace scarp
