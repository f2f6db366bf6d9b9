#pragma once

#include "engine/network/instance.h"

#include <QString>

namespace scarp {

/// Reads each trip's `services` from a plan file, and validates the plan. Throws InputError.
[[nodiscard]] Plan readPlan(const QString& path, const Instance& instance);

} // namespace scarp
