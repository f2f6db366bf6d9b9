#pragma once

#include "engine/files/json_reader.h"
#include "engine/model/fleet/fleet.h"

#include <QJsonObject>

/// Scarp's own network file, which docs/formats.md describes. It holds all that any reader finds.
namespace scarp {

inline constexpr int kNetworkVersion = 2;

[[nodiscard]] QJsonObject networkJson(const Scenario& scenario);
/// Reads every version. Throws InputError.
[[nodiscard]] Scenario scenarioFromJson(const JsonValue& root);

} // namespace scarp
