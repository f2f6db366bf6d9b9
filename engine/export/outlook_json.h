#pragma once

#include "engine/planning/outlook.h"
#include "engine/support/named.h"

#include <QJsonObject>

namespace scarp {

inline constexpr std::array<Named<Recommendation::Reason>, 5> kReasonNames{
    {{Recommendation::Reason::onlySound, "only-sound"},
     {Recommendation::Reason::leastLate, "least-late"},
     {Recommendation::Reason::fewestVehicles, "fewest-vehicles"},
     {Recommendation::Reason::cheapest, "cheapest"},
     {Recommendation::Reason::steadiest, "steadiest"}}};

[[nodiscard]] QJsonObject outlookJson(const Outlook& outlook);

} // namespace scarp
