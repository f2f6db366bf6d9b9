#pragma once

#include "engine/files/json_reader.h"
#include "engine/project/project.h"

#include <QJsonObject>

namespace scarp {

inline constexpr int kProjectVersion = 2;

/// All of a project but its network.
[[nodiscard]] QJsonObject projectJson(const Project& project);

/// Throws InputError, which names the faulty value.
[[nodiscard]] Project projectFromJson(const JsonValue& root, std::shared_ptr<const Scenario> base);

} // namespace scarp
