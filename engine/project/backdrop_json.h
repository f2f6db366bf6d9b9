#pragma once

#include "engine/files/json_reader.h"
#include "engine/roads/backdrop.h"

#include <QJsonObject>

#include <memory>

namespace scarp {

/// As docs/project-file.md describes it. No backdrop is an empty object.
[[nodiscard]] QJsonObject backdropJson(const std::shared_ptr<const Backdrop>& backdrop);

/// Null if there is nothing to draw. Throws InputError for damage, and beyond the limit on corners.
[[nodiscard]] std::shared_ptr<const Backdrop> backdropFrom(const JsonValue& object);

} // namespace scarp
