#pragma once

#include "engine/model/fleet/fleet.h"
#include "engine/project/id_index.h"
#include <QJsonArray>

/// A fleet has the same keys in a network file and among a project's edits.
namespace scarp {

[[nodiscard]] QJsonObject workingDayJson(const Network& network, const Fleet& fleet);
[[nodiscard]] QJsonArray vehicleTypesJson(const Network& network, const Fleet& fleet);
void putFleet(QJsonObject& object, const Network& network, const Fleet& fleet);

/// Changes what the object has a key for, but for the unloading cost, which is scaled with the links. Throws
/// InputError.
void readFleet(const JsonValue& object, const IdIndex& ids, Fleet& fleet);

} // namespace scarp
