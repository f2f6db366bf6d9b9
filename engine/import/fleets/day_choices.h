#pragma once

#include <QString>

#include "engine/settings/choices.h"

namespace scarp {

/// The seconds in "H:MM" or "H:MM:SS"; nothing for any other text.
[[nodiscard]] std::optional<double> parseClock(const QString& text);

/// These two put in the settings that are written as more than a number. They throw InputError.
void setRoadSpeeds(WorkingDay& day, const Choices& choices);
void setDayRules(WorkingDay& day, const Choices& choices);

/// Tells of each choice about money, speeds and times that has nothing to act on.
void warnOfIdleRules(Scenario& scenario, const Choices& choices, SourceKind kind);

} // namespace scarp
