#pragma once

#include "engine/model/instance.h"

#include <QString>

namespace scarp {

/// Reads a plan file, or a JSON or CSV list of what each trip serves, as docs/editing.md describes.
/// The plan may leave tasks out, and overload trips. Throws InputError.
[[nodiscard]] Plan readDraftPlan(const QString& path, const Instance& instance);

/// The same, and validates the plan.
[[nodiscard]] Plan readPlan(const QString& path, const Instance& instance);

} // namespace scarp
